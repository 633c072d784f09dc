package dev.mereo.entailment.internal.inference;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.network.EncodedStatement;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.places.SpatialObjectTable;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.reasoner.internal.Closure;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Gives queries the minimal labels of the decided networks. Safe for concurrent use. */
public final class QueryNetworks {
  private final TopologyNetworks base;
  private final Map<Rcc8Encoding, Closure> closures = new EnumMap<>(Rcc8Encoding.class);
  private final BitSet withoutGeometry;
  private final Map<Integer, List<EncodedStatement>> lossyStatements = new ConcurrentHashMap<>();

  public QueryNetworks(TopologyNetworks base) {
    this.base = base;
    for (int i = 0; i < base.encodings().size(); i++) {
      closures.put(base.encodings().get(i), base.decided().closure(i));
    }
    withoutGeometry = (BitSet) places().clone();
    withoutGeometry.andNot(base.places().geometries().places());
  }

  public TopologyNetworks base() {
    return base;
  }

  SpatialObjectTable objects() {
    return base.objects();
  }

  public Map<Rcc8Encoding, Closure> closures() {
    return closures;
  }

  /** What queries relate. */
  BitSet places() {
    return base.places().queryable();
  }

  /** The places without a geometry. */
  BitSet withoutGeometry() {
    return withoutGeometry;
  }

  /** Caches {@link TopologyNetworks#lossyStatementsOn}. */
  List<EncodedStatement> lossyStatementsOn(int place) {
    return base.hasLossyStatements(place)
        ? lossyStatements.computeIfAbsent(place, base::lossyStatementsOn)
        : List.of();
  }

  /** The minimal label of two places, which is universal in an encoding that is not needed. */
  public Relation relation(Rcc8Encoding encoding, int from, int to) {
    Closure closure = closures.get(encoding);
    return closure == null ? Relation.UNIVERSAL : closure.relation(from, to);
  }

  /**
   * At least the places with geometries for which {@link #topologicalRelation} from one with a
   * geometry is empty.
   */
  IntSet possiblyOverridden(int place) {
    IntSet possiblyOverridden = new IntOpenHashSet();
    closures
        .values()
        .forEach(
            closure ->
                possiblyOverridden.addAll(IntArrayList.wrap(closure.possiblyOverridden(place))));
    return possiblyOverridden;
  }

  /**
   * Where two places lie by their geometries, if they have them and no near miss overrides that.
   */
  public Optional<TopologicalRelation> topologicalRelation(int from, Relation interiors, int to) {
    SpatialObjectTable objects = base.objects();
    if (!objects.hasGeometry(from)
        || !objects.hasGeometry(to)
        || base.nearMisses().between(from, to)) {
      return Optional.empty();
    }
    TopologicalRelation topologicalRelation = objects.topologicalRelation(from, to);
    Relation observed =
        Rcc8Encoding.INTERIORS.observe(
            topologicalRelation.base(),
            topologicalRelation.inclusion(),
            objects.dimension(from),
            objects.dimension(to));
    return observed.contradicts(interiors) ? Optional.empty() : Optional.of(topologicalRelation);
  }
}
