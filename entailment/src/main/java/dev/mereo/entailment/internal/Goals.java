package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Interiors;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Some wanted properties, as the relations that the networks are searched for. Immutable. */
final class Goals {
  private final List<Relation> relations;
  private final boolean isEnough;
  private final Map<Kind, Set<Kind>> objectKinds = new EnumMap<>(Kind.class);

  /**
   * With two readings, a property may need a part of its goal from each, so the goal is widened.
   *
   * @param allRegions whether the reading of interiors is the only one
   */
  Goals(Set<TopologicalProperty> properties, boolean allRegions) {
    List<Relation> own =
        properties.stream()
            .map(property -> allRegions ? property.relation() : Interiors.asRelation(property))
            .filter(goal -> !goal.isEmpty())
            .distinct()
            .toList();
    relations =
        allRegions
            ? own.stream().filter(goal -> own.stream().filter(goal::implies).count() == 1).toList()
            : List.of(Reading.coarsen(own.stream().reduce(Relation.EMPTY, Relation::union)));
    isEnough = own.size() == 1 && relations.equals(own);
    for (Kind subject : Kind.values()) {
      Set<Kind> objects = EnumSet.allOf(Kind.class);
      objects.removeIf(object -> properties.stream().allMatch(p -> isBarred(subject, p, object)));
      objectKinds.put(subject, objects);
    }
  }

  /** Whether the kinds alone keep a property from being read off any relation. */
  private static boolean isBarred(Kind subject, TopologicalProperty property, Kind object) {
    return (property.family() == TopologicalProperty.Family.RCC8
            || Interiors.asRelation(property) == TopologicalProperty.SF_OVERLAPS.relation())
        && !subject.canHave(property, object);
  }

  /**
   * A pair that has a wanted property has, in some reading, a relation that implies one of these.
   */
  List<Relation> relations() {
    return relations;
  }

  /** Whether there is one relation, and two regions that are in it have all the properties. */
  boolean isEnough() {
    return isEnough;
  }

  /** At least the kinds of the places to which one of a given kind can have a wanted property. */
  Set<Kind> objectKinds(Kind subject) {
    return objectKinds.getOrDefault(subject, Set.of());
  }
}
