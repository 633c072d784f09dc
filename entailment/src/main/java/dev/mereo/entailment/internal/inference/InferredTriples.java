package dev.mereo.entailment.internal.inference;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.InteriorEncoding;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.places.SpatialObjectTable;
import dev.mereo.reasoner.internal.Closure;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds the triples that statements entail, for queries. Pairs that two geometries decide are left
 * to the rewrite rules. Unlike {@code infer}, it relates each place to itself and to its geometry.
 * Safe for concurrent use.
 */
public final class InferredTriples {
  private final QueryNetworks networks;
  private final SpatialObjectTable objects;
  private final Inference inference;
  private final boolean hasNearMisses;
  private final Map<TopologicalProperty, SearchGoals> goals = new ConcurrentHashMap<>();

  public InferredTriples(QueryNetworks networks) {
    this.networks = networks;
    this.objects = networks.objects();
    this.inference = new Inference(networks, /* readsGeometries= */ false);
    this.hasNearMisses = networks.base().hasNearMisses();
  }

  public QueryNetworks networks() {
    return networks;
  }

  public Iterator<Node> places() {
    return networks.places().stream().mapToObj(objects::node).iterator();
  }

  /** The places to which the property holds, each once, found as they are taken. */
  public Iterator<Node> objects(Node subject, TopologicalProperty property) {
    int from = find(subject);
    return from == TermDictionary.NONE
        ? Collections.emptyIterator()
        : Iter.flatMap(new Rounds(from, property), Iter::iter);
  }

  public boolean holds(Node subject, TopologicalProperty property, Node object) {
    int from = find(subject);
    int to = find(object);
    return from != TermDictionary.NONE
        && to != TermDictionary.NONE
        && inference.between(from, to).contains(property);
  }

  private SearchGoals goals(TopologicalProperty property) {
    return goals.computeIfAbsent(property, key -> inference.goals(EnumSet.of(key)));
  }

  private int find(Node node) {
    int place =
        hasNearMisses || !networks.withoutGeometry().isEmpty()
            ? objects.find(node)
            : TermDictionary.NONE;
    return place != TermDictionary.NONE && networks.places().get(place)
        ? place
        : TermDictionary.NONE;
  }

  /**
   * Runs searches with growing limits, each of which gives what those before did not. The first
   * rows of a huge answer cost little, and all of it at most about twice what one search would.
   */
  private final class Rounds implements Iterator<List<Node>> {
    private static final int FIRST_LIMIT = 1 << 10;
    private static final int GROWTH = 16;

    private final int from;
    private final TopologicalProperty property;
    private final IntSet given = new IntOpenHashSet();

    /** The places to search for, which the first round settles. */
    private @Nullable BitSet wanted;

    private int limit = FIRST_LIMIT;
    private boolean isComplete;

    Rounds(int from, TopologicalProperty property) {
      this.from = from;
      this.property = property;
    }

    @Override
    public boolean hasNext() {
      return !isComplete;
    }

    @Override
    public List<Node> next() {
      if (isComplete) {
        throw new NoSuchElementException();
      }
      List<Node> fresh = new ArrayList<>();
      if (wanted == null) {
        offer(from, inference.between(from, from), fresh);
        wanted = objects.hasGeometry(from) ? notLeftToGeometries(fresh) : networks.places();
      }
      BitSet places = wanted;
      IntPredicate among = places::get;
      isComplete = true;
      if (places.isEmpty()) {
        return fresh;
      }
      if (isOutlineAskedForParts()) {
        IntSet stated = statedParts();
        among = place -> places.get(place) && (!isLocatedPoint(place) || stated.contains(place));
      }
      Inference.Found found = inference.from(from, goals(property), among, limit);
      found.properties().forEach((object, properties) -> offer(object, properties, fresh));
      isComplete &= found.isComplete();
      limit = (int) Math.min(Closure.NO_LIMIT, (long) limit * GROWTH);
      return fresh;
    }

    /**
     * For a place with a geometry, the places that are to be searched for. Nearly all are apart
     * from it, so for that property it offers the few whose geometries near misses override.
     */
    private BitSet notLeftToGeometries(List<Node> fresh) {
      if (hasNearMisses && !property.relation().allows(Rcc8.DC)) {
        return networks.places();
      }
      for (int other : hasNearMisses ? networks.possiblyOverridden(from) : IntSet.of()) {
        if (networks.places().get(other)) {
          offer(other, inference.between(from, other), fresh);
        }
      }
      return networks.withoutGeometry();
    }

    /**
     * Where the geometries do not decide that a region contains a point, only statements can. So
     * the other points round it, which may be most of a gazetteer, need no test.
     */
    private boolean isOutlineAskedForParts() {
      return hasNearMisses
          && objects.hasGeometry(from)
          && objects.dimension(from) == DimensionType.REGION
          && InteriorEncoding.asRelation(property)
              .implies(TopologicalProperty.SF_CONTAINS.relation());
    }

    private IntSet statedParts() {
      Closure inclusions = networks.closures().get(Rcc8Encoding.INCLUSIONS);
      int[] parts = inclusions == null ? new int[0] : inclusions.statedParts(from, limit);
      isComplete &= parts.length < limit;
      return new IntOpenHashSet(parts);
    }

    private boolean isLocatedPoint(int place) {
      return objects.dimension(place) == DimensionType.POINT && objects.hasGeometry(place);
    }

    private void offer(int object, Collection<TopologicalProperty> properties, List<Node> fresh) {
      if (properties.contains(property) && given.add(object)) {
        fresh.add(objects.node(object));
      }
    }
  }
}
