package dev.mereo.entailment.internal.network;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.places.SpatialObjectTable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Holds a statement as term numbers, with all that its predicate says. */
public record EncodedStatement(int subject, List<PropertyConstraint> constraints, int object) {
  /** Its constraint in one encoding. */
  Relation encode(Rcc8Encoding encoding, SpatialObjectTable objects) {
    return constraints.stream()
        .map(
            constraint ->
                constraint.encode(encoding, objects.dimension(subject), objects.dimension(object)))
        .reduce(Relation.UNIVERSAL, Relation::intersect);
  }

  /**
   * Whether decoding its constraint gives all that it says. If not it is <em>lossy</em>: a
   * statement can say more of a point or line than RCC8 can.
   */
  public boolean isLossless(SpatialObjectTable objects) {
    return (objects.dimension(subject) == DimensionType.REGION
            && objects.dimension(object) == DimensionType.REGION)
        || PropertyDecoder.decode(
                objects.dimension(subject),
                encode(Rcc8Encoding.INTERIORS, objects),
                Relation.UNIVERSAL,
                objects.dimension(object))
            .containsAll(from(subject));
  }

  public int otherThan(int place) {
    return subject == place ? object : subject;
  }

  /** What it says by itself, from one of its places to the other. */
  public Set<TopologicalProperty> from(int place) {
    Set<TopologicalProperty> implied = EnumSet.noneOf(TopologicalProperty.class);
    constraints.forEach(
        constraint ->
            implied.addAll((subject == place ? constraint : constraint.converse()).implied()));
    return implied;
  }
}
