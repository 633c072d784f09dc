package dev.mereo.entailment.internal.inference;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.InteriorEncoding;
import dev.mereo.calculus.internal.Rcc8Encoding;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Translates the wanted properties into the relations that the networks are searched for.
 * Immutable.
 */
final class SearchGoals {
  private final List<Relation> relations;
  private final boolean isEnough;
  private final Map<DimensionType, Set<DimensionType>> objectDimensions =
      new EnumMap<>(DimensionType.class);

  /**
   * With two encodings, a property may need a part of its goal from each, so the goal is widened.
   *
   * @param allRegions whether the encoding of interiors is the only one
   */
  SearchGoals(Set<TopologicalProperty> properties, boolean allRegions) {
    List<Relation> own =
        properties.stream()
            .map(
                property ->
                    allRegions ? property.relation() : InteriorEncoding.asRelation(property))
            .filter(goal -> !goal.isEmpty())
            .distinct()
            .toList();
    relations =
        allRegions
            ? own.stream().filter(goal -> own.stream().filter(goal::implies).count() == 1).toList()
            : List.of(Rcc8Encoding.coarsen(own.stream().reduce(Relation.EMPTY, Relation::union)));
    isEnough = own.size() == 1 && relations.equals(own);
    for (DimensionType subject : DimensionType.values()) {
      Set<DimensionType> objects = EnumSet.allOf(DimensionType.class);
      objects.removeIf(object -> properties.stream().allMatch(p -> isBarred(subject, p, object)));
      objectDimensions.put(subject, objects);
    }
  }

  /** Whether the dimensions alone keep a property from being read off any relation. */
  private static boolean isBarred(
      DimensionType subject, TopologicalProperty property, DimensionType object) {
    return (property.family() == TopologicalProperty.Family.RCC8
            || InteriorEncoding.asRelation(property) == TopologicalProperty.SF_OVERLAPS.relation())
        && !subject.canHave(property, object);
  }

  /**
   * A pair that has a wanted property has, in some encoding, a relation that implies one of these.
   */
  List<Relation> relations() {
    return relations;
  }

  /** Whether there is one relation, and two regions that are in it have all the properties. */
  boolean isEnough() {
    return isEnough;
  }

  /**
   * At least the dimensions of the places to which one of a given dimension can have a wanted
   * property.
   */
  Set<DimensionType> objectDimensions(DimensionType subject) {
    return objectDimensions.getOrDefault(subject, Set.of());
  }
}
