package dev.mereo.entailment.internal.network;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.InteriorEncoding;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.RelationPhrase;
import dev.mereo.entailment.internal.report.SizeText;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.core.TopologyError;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Says in English how the places of one passage relate. */
public final class RelationSentences {
  private final Places places;
  private final PlaceNames names;

  public RelationSentences(EncodedGraph graph, Places places, IntStream mentioned) {
    this.places = places;
    this.names = new PlaceNames(graph, mentioned);
  }

  public String name(int place) {
    return names.of(place);
  }

  /** What a relation in one encoding means for two places. */
  public String describe(Rcc8Encoding encoding, int from, Relation relation, int to) {
    DimensionType subject = places.dimensions().of(from);
    DimensionType object = places.dimensions().of(to);
    boolean isInteriors = encoding == Rcc8Encoding.INTERIORS;
    Set<TopologicalProperty> holds =
        Rcc8Encoding.decode(
            isInteriors ? relation : Relation.UNIVERSAL,
            isInteriors ? Relation.UNIVERSAL : relation,
            subject,
            object);
    if (!isInteriors && !relation.isUniversal() && !holds.contains(TopologicalProperty.SF_EQUALS)) {
      Optional<String> subset = RelationPhrase.inclusion(relation);
      if (subset.isPresent()) {
        return name(from) + " " + subset.get() + " " + name(to);
      }
    }
    return describe(from, encoding.toInteriors(relation, subject, object), holds, to);
  }

  /** What is known of two places: their relation if they are regions, or else what holds. */
  public String describe(
      int from, Relation interiors, Collection<TopologicalProperty> holds, int to) {
    DimensionType subject = places.dimensions().of(from);
    DimensionType object = places.dimensions().of(to);
    Relation possible = InteriorEncoding.restrict(interiors, subject, object);
    boolean saysSomething =
        !possible.isEmpty()
            && possible != InteriorEncoding.restrict(Relation.UNIVERSAL, subject, object);
    return RelationPhrase.strongest(holds)
        .filter(unused -> subject != DimensionType.REGION || object != DimensionType.REGION)
        .map(RelationPhrase::affirmed)
        .or(() -> saysSomething ? Optional.of(RelationPhrase.describe(possible)) : Optional.empty())
        .map(phrase -> name(from) + " " + phrase + " " + name(to))
        .orElse("nothing is known of how " + name(from) + " relates to " + name(to));
  }

  /** How the geometries of two places miss a relation. */
  public String topologyError(Rcc8Encoding encoding, int from, Relation required, int to) {
    TopologicalRelation actual = places.geometries().topologicalRelation(from, to);
    // The nearest of many possible relations would be an odd one to measure against.
    TopologyError topologyError =
        places.geometries().topologyError(from, encoding.toGeometries(required), to);
    boolean isTelling =
        !required.allows(Rcc8.PO)
            || topologyError.fault() == TopologyError.Fault.GAP
            || topologyError.share() < 1;
    return SizeText.topologyError(
        isTelling ? topologyError : TopologyError.TOTAL, actual, name(from), name(to));
  }
}
