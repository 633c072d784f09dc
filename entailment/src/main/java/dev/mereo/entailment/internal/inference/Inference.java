package dev.mereo.entailment.internal.inference;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.network.EncodedStatement;
import dev.mereo.entailment.internal.network.PropertyDecoder;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.reasoner.internal.Closure;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the topological properties that hold from one place to others. Safe for concurrent use. */
public final class Inference {
  /**
   * The result of a search from one place.
   *
   * @param properties by each other place, entailed properties, among them all that are wanted. The
   *     collections are shared and must not be changed.
   */
  record Found(Int2ObjectMap<Collection<TopologicalProperty>> properties, boolean isComplete) {}

  private static final int DIMENSIONS = DimensionType.values().length;

  private final QueryNetworks networks;
  private final boolean readsGeometries;

  /** Unless it reads geometries, it says nothing of a pair that its two geometries decide. */
  public Inference(QueryNetworks networks, boolean readsGeometries) {
    this.networks = networks;
    this.readsGeometries = readsGeometries;
  }

  /** The properties that the geometries or the networks give a pair with these minimal labels. */
  public Collection<TopologicalProperty> between(
      int subject, Relation interiors, Relation inclusions, int object) {
    Optional<TopologicalRelation> topologicalRelation =
        networks.topologicalRelation(subject, interiors, object);
    if (topologicalRelation.isPresent()) {
      return readsGeometries ? topologicalRelation.get().properties() : Set.of();
    }
    return PropertyDecoder.decode(
        networks.objects().dimension(subject),
        interiors,
        inclusions,
        networks.objects().dimension(object));
  }

  /** All that is entailed of one pair. */
  Set<TopologicalProperty> between(int subject, int object) {
    Set<TopologicalProperty> properties = EnumSet.noneOf(TopologicalProperty.class);
    properties.addAll(
        between(
            subject,
            networks.relation(Rcc8Encoding.INTERIORS, subject, object),
            networks.relation(Rcc8Encoding.INCLUSIONS, subject, object),
            object));
    int lesser =
        networks.lossyStatementsOn(subject).size() <= networks.lossyStatementsOn(object).size()
            ? subject
            : object;
    for (EncodedStatement stated : networks.lossyStatementsOn(lesser)) {
      if (stated.otherThan(lesser) == (lesser == subject ? object : subject)) {
        properties.addAll(stated.from(subject));
      }
    }
    return properties;
  }

  SearchGoals goals(Set<TopologicalProperty> wanted) {
    return new SearchGoals(wanted, /* allRegions= */ networks.closures().size() == 1);
  }

  /** Searches from a place for some others, as far as a limit on the closures allows. */
  Found from(int subject, SearchGoals goals, IntPredicate among, int limit) {
    Search search = new Search(subject, goals, among, limit);
    boolean isComplete = search.run();
    if (isComplete) {
      for (EncodedStatement stated : networks.lossyStatementsOn(subject)) {
        add(search.found, stated.otherThan(subject), stated.from(subject));
      }
      search.found.remove(subject);
    }
    return new Found(search.found, isComplete);
  }

  /**
   * Asks for as little as decides each pair: that the relation of interiors implies the goal, then
   * what that relation is, and only then the relation of inclusions.
   */
  private final class Search {
    private final int subject;
    private final DimensionType dimension;
    private final SearchGoals goals;
    private final IntPredicate among;
    private final int limit;
    private final @Nullable Closure inclusions = networks.closures().get(Rcc8Encoding.INCLUSIONS);
    private final Int2ObjectMap<Collection<TopologicalProperty>> found =
        new Int2ObjectOpenHashMap<>(4);

    /** The relations of interiors that did not decide their pairs. */
    private final Int2ObjectMap<Relation> undecided = new Int2ObjectOpenHashMap<>(0);

    Search(int subject, SearchGoals goals, IntPredicate among, int limit) {
      this.subject = subject;
      this.dimension = networks.objects().dimension(subject);
      this.goals = goals;
      this.limit = limit;
      Set<DimensionType> dimensions = goals.objectDimensions(dimension);
      this.among =
          dimensions.size() == DIMENSIONS
              ? among
              : object ->
                  among.test(object) && dimensions.contains(networks.objects().dimension(object));
    }

    boolean run() {
      Closure interiors = networks.closures().get(Rcc8Encoding.INTERIORS);
      if (interiors == null
          || goals.objectDimensions(dimension).isEmpty()
          || goals.relations().isEmpty()) {
        return true;
      }
      boolean isComplete;
      if (goals.isEnough()) {
        isComplete =
            interiors.forEachSatisfying(
                subject, goals.relations().get(0), among, limit, this::offer);
        if (!undecided.isEmpty()) {
          IntSet again = new IntOpenHashSet(undecided.keySet());
          undecided.clear();
          isComplete &=
              interiors.forEachRelated(
                  subject, goals.relations(), again::contains, limit, this::offer);
        }
      } else {
        isComplete =
            interiors.forEachRelated(subject, goals.relations(), among, limit, this::offer);
      }
      if (inclusions != null) {
        IntPredicate open = object -> among.test(object) && !found.containsKey(object);
        isComplete &=
            inclusions.forEachRelated(subject, goals.relations(), open, limit, this::complete);
        for (int object : undecided.keySet()) {
          if (!found.containsKey(object)) {
            complete(object, inclusions.relation(subject, object));
          }
        }
      }
      return isComplete;
    }

    private void offer(int object, Relation interiors) {
      DimensionType other = networks.objects().dimension(object);
      boolean areRegions = dimension == DimensionType.REGION && other == DimensionType.REGION;
      boolean isDecided =
          areRegions
              ? inclusions == null || interiors.isDefinite() || goals.isEnough()
              : interiors.isDefinite() && !dimension.hasDimensionOf(other);
      // Of such a pair, the geometries say no more than the relation that they gave the network.
      boolean isPlain =
          areRegions
              || (dimension == DimensionType.POINT && other == DimensionType.REGION)
              || (dimension == DimensionType.REGION && other == DimensionType.POINT);
      Optional<TopologicalRelation> topologicalRelation =
          readsGeometries && isDecided && isPlain
              ? Optional.empty()
              : networks.topologicalRelation(subject, interiors, object);
      if (topologicalRelation.isPresent()) {
        found.put(object, readsGeometries ? topologicalRelation.get().properties() : Set.of());
      } else if (isDecided) {
        found.put(object, PropertyDecoder.decode(dimension, interiors, Relation.UNIVERSAL, other));
      } else {
        undecided.put(object, interiors);
      }
    }

    private void complete(int object, Relation included) {
      Relation interiors = undecided.get(object);
      found.put(
          object,
          between(
              subject,
              interiors == null
                  ? networks.relation(Rcc8Encoding.INTERIORS, subject, object)
                  : interiors,
              included,
              object));
    }
  }

  static void add(
      Int2ObjectMap<Collection<TopologicalProperty>> found,
      int object,
      Collection<TopologicalProperty> more) {
    Set<TopologicalProperty> properties = EnumSet.noneOf(TopologicalProperty.class);
    properties.addAll(found.getOrDefault(object, Set.of()));
    properties.addAll(more);
    found.put(object, properties);
  }
}
