package dev.mereo.broker.internal.containment;

import dev.mereo.broker.internal.query.Condition;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;

/**
 * Finds which places and literals of a branch are surely not empty. An empty one is disjoint from
 * all and equal to another empty one, and one that cannot be read has no relation.
 */
final class NonEmptyTerms {
  private final BackgroundKnowledge background;
  private final Set<Node> readable = new HashSet<>();
  private final Set<Node> nonEmpty = new HashSet<>();
  private final List<SmallNetwork.Fact> equalities;

  NonEmptyTerms(
      List<SmallNetwork.Fact> facts,
      List<Condition.Distance> bounds,
      BackgroundKnowledge background) {
    this.background = background;
    bounds.forEach(bound -> nonEmpty.addAll(bound.terms()));
    facts.forEach(fact -> (needsPoints(fact.property()) ? nonEmpty : readable).addAll(fact.ends()));
    equalities =
        facts.stream().filter(fact -> fact.property().relation() == Relation.IDENTITY).toList();
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown =
          nonEmpty.addAll(
              equalities.stream()
                  .map(SmallNetwork.Fact::ends)
                  .filter(ends -> ends.stream().anyMatch(this::hasPoints))
                  .flatMap(List::stream)
                  .toList());
    }
  }

  private static boolean needsPoints(TopologicalProperty property) {
    return switch (property) {
      case SF_DISJOINT, EH_DISJOINT, SF_EQUALS, EH_EQUALS -> false;
      default -> true;
    };
  }

  boolean hasPoints(Node term) {
    return background.presumesRegions()
        || nonEmpty.contains(term)
        || background.geometryOf(term).isPresent()
        || background.isPlace(term);
  }

  /** Whether it sets things apart that may be equal too, as empty ones can be. */
  boolean mayBeOfEmptyOnes(SmallNetwork.Fact fact) {
    return fact.property().relation() != Relation.IDENTITY
        && fact.ends().stream().noneMatch(this::hasPoints)
        && (fact.subject().equals(fact.object()) || !equalities.isEmpty());
  }

  /**
   * Whether a property that follows for non-empty geometries follows for all that a term can be.
   */
  boolean suits(TopologicalProperty property, Node term) {
    return hasPoints(term) || (!needsPoints(property) && readable.contains(term));
  }
}
