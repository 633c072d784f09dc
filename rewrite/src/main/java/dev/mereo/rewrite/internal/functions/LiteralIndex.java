package dev.mereo.rewrite.internal.functions;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.geometry.internal.core.GeometryIndex;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.operation.UnitMeasure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;

/**
 * Indexes geometry literals spatially. A search may give literals that fail its condition, but
 * leaves out none that meets it, gives each at most once, and does its work as its iterator
 * advances. Immutable, and safe for concurrent use.
 */
public final class LiteralIndex {
  private static final int MOST_ADDED = 5_000;

  private final GeometryLiteralCache literals;

  /** The index that this one adds a few literals to. */
  private final Optional<LiteralIndex> earlier;

  /**
   * A literal as it was read. Holding that is what makes {@link GeometryLiteralCache} remember it.
   */
  private record Entry(Node node, GeometryLiteral read) {}

  private final List<Entry> all = new ArrayList<>();
  private final List<Entry> empty = new ArrayList<>();

  /** The literals that are not empty, in the order in which the index numbers them. */
  private final List<Entry> nonEmpty = new ArrayList<>();

  private final GeometryIndex index;

  /** Indexes those of some distinct nodes that are readable geometry literals, and keeps them. */
  public LiteralIndex(GeometryLiteralCache literals, Collection<Node> nodes) {
    this(literals, nodes, Optional.empty());
  }

  private LiteralIndex(
      GeometryLiteralCache literals, Collection<Node> nodes, Optional<LiteralIndex> earlier) {
    this.literals = literals;
    this.earlier = earlier;
    List<Node> given = List.copyOf(nodes);
    List<Optional<GeometryLiteral>> read =
        Cancellation.mapInParallel(given, node -> attempt(node, literals::keep));
    List<PlanarGeometry> geometries = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      if (read.get(i).isPresent()) {
        Entry entry = new Entry(given.get(i), read.get(i).get());
        all.add(entry);
        (entry.read().planar().isPresent() ? nonEmpty : empty).add(entry);
        entry.read().planar().ifPresent(geometries::add);
      }
    }
    index = new GeometryIndex(geometries);
    index.prepare();
  }

  /** An index of these nodes too, unless so many have been added that a new one is better. */
  public Optional<LiteralIndex> with(Collection<Node> nodes) {
    Set<Node> added = new LinkedHashSet<>();
    if (earlier.isPresent()) {
      all.forEach(entry -> added.add(entry.node()));
    }
    int before = added.size();
    nodes.stream().filter(node -> GeometryDatatypes.formatOf(node).isPresent()).forEach(added::add);
    if (added.size() == before) {
      return Optional.of(this);
    }
    return added.size() > MOST_ADDED
        ? Optional.empty()
        : Optional.of(new LiteralIndex(literals, added, Optional.of(earlier.orElse(this))));
  }

  private Iterator<Node> search(Function<LiteralIndex, Iterator<Entry>> own) {
    Iterator<Node> latest = Iter.map(own.apply(this), Entry::node);
    return earlier
        .map(index -> Iter.distinct(Iter.concat(index.search(own), latest)))
        .orElse(latest);
  }

  /** Every indexed literal. */
  public Iterator<Node> all() {
    return search(part -> part.all.iterator());
  }

  /** The literals that may have any relation with the probe other than the three disjoint ones. */
  public Iterator<Node> near(Node probe) {
    return attempt(probe, literals::read)
        .map(read -> search(part -> part.near(read.planar())))
        .orElseGet(Collections::emptyIterator);
  }

  private Iterator<Entry> near(Optional<PlanarGeometry> probe) {
    return probe.isPresent() ? entries(index.near(probe.get())) : empty.iterator();
  }

  /** Just the literals of which a function holds, with the probe as its first or other argument. */
  public Iterator<Node> related(Node probe, TopologicalProperty function, boolean isFirst) {
    Optional<GeometryLiteral> read = attempt(probe, literals::read);
    if (read.isEmpty()) {
      return Collections.emptyIterator();
    }
    Optional<PlanarGeometry> geometry = read.get().planar();
    return search(
        part ->
            Iter.filter(
                function.relation().allows(Rcc8.DC) ? part.all.iterator() : part.near(geometry),
                other -> {
                  Cancellation.check();
                  return isFirst
                      ? GeometryLiteralCache.holds(function, geometry, other.read().planar())
                      : GeometryLiteralCache.holds(function, other.read().planar(), geometry);
                }));
  }

  /** The literals whose {@code geof:distance} from the probe may be at most the given one. */
  public Iterator<Node> within(Node probe, double distance, Node unit) {
    return Arguments.linearMeasure(unit)
        .map(measure -> within(probe, distance, measure))
        .orElseGet(Collections::emptyIterator);
  }

  /** The literals whose {@code geof:metricDistance} from the probe may be at most the given one. */
  public Iterator<Node> withinMetres(Node probe, double distance) {
    return within(probe, distance, UnitMeasure.METRIC);
  }

  private Iterator<Node> within(Node probe, double distance, UnitMeasure measure) {
    return attempt(probe, literals::read)
        .flatMap(GeometryLiteral::planar)
        .map(
            geometry ->
                search(part -> part.entries(part.index.within(geometry, distance, measure))))
        .orElseGet(Collections::emptyIterator);
  }

  private Iterator<Entry> entries(Iterator<Integer> numbers) {
    return Iter.map(numbers, nonEmpty::get);
  }

  private static Optional<GeometryLiteral> attempt(
      Node node, Function<Node, GeometryLiteral> reader) {
    try {
      return GeometryDatatypes.formatOf(node).map(unused -> reader.apply(node));
    } catch (BadGeometryException e) {
      return Optional.empty();
    }
  }
}
