package dev.mereo.owl.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.inference.InferredTriples;
import dev.mereo.entailment.internal.owl.OwlView;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.PairAnswer;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.OWL2;

/** Decides what consistent axioms entail of two individuals. */
final class IndividualPairs {
  private final Reasoning reasoning;
  private final OwlView view;
  private final Set<Node> places = new HashSet<>();

  IndividualPairs(DecidedAxioms decided) {
    reasoning = decided.reasoning();
    view = decided.view();
    new InferredTriples(reasoning.networks()).places().forEachRemaining(places::add);
  }

  EntailmentVerdict holds(Node subject, Node property, Node object) {
    if (property.equals(OWL2.topObjectProperty.asNode())
        || view.asserts(subject, property, object)) {
      return EntailmentVerdict.FOLLOWS;
    }
    List<PropertyConstraint> constraints = view.roles().sufficient(property);
    if (constraints.isEmpty() || !arePlaces(subject, object)) {
      return EntailmentVerdict.DOES_NOT_FOLLOW;
    }
    Relation relation = reasoning.relation(subject, object);
    if (!relation.isEmpty()) {
      return EntailmentVerdict.of(relation.implies(view.roles().support(property)));
    }
    PairAnswer answer = reasoning.relate(subject, object).orElseThrow();
    if (constraints.stream()
        .anyMatch(s -> !Collections.disjoint(s.alternatives(), answer.holds()))) {
      return EntailmentVerdict.FOLLOWS;
    }
    return answer.isExact()
            || constraints.stream().allMatch(constraint -> isExcluded(constraint, answer))
        ? EntailmentVerdict.DOES_NOT_FOLLOW
        : EntailmentVerdict.OPEN;
  }

  /** Whether a property cannot hold. It is empty where that takes more than the two's relation. */
  Optional<EntailmentVerdict> fails(Node subject, Node property, Node object) {
    if (!view.roles().isDefined(property) || !arePlaces(subject, object)) {
      return Optional.empty();
    }
    Relation relation = reasoning.relation(subject, object);
    if (!relation.isEmpty()) {
      return Optional.of(
          EntailmentVerdict.of(relation.contradicts(view.roles().support(property))));
    }
    return reasoning
        .relate(subject, object)
        .filter(PairAnswer::isExact)
        .map(
            answer ->
                EntailmentVerdict.of(
                    holds(subject, property, object) != EntailmentVerdict.FOLLOWS));
  }

  boolean areSame(Node first, Node second) {
    return view.identity(first).equals(view.identity(second));
  }

  /** Places that are not equal are different individuals. */
  EntailmentVerdict differ(Node first, Node second) {
    Node different = OWL2.differentFrom.asNode();
    if (view.asserts(first, different, second) || view.asserts(second, different, first)) {
      return EntailmentVerdict.FOLLOWS;
    }
    if (areSame(first, second) || !arePlaces(first, second)) {
      return EntailmentVerdict.DOES_NOT_FOLLOW;
    }
    Relation relation = reasoning.relation(first, second);
    if (!relation.isEmpty()) {
      return EntailmentVerdict.of(!relation.allows(Rcc8.EQ));
    }
    PairAnswer answer = reasoning.relate(first, second).orElseThrow();
    if (answer.holds().contains(TopologicalProperty.SF_EQUALS)) {
      return EntailmentVerdict.DOES_NOT_FOLLOW;
    }
    return answer.isExact()
            || isExcluded(PropertyConstraint.of(TopologicalProperty.SF_EQUALS), answer)
        ? EntailmentVerdict.FOLLOWS
        : EntailmentVerdict.OPEN;
  }

  /** Whether reasoning about them is complete: neither is a point or a line. */
  boolean areRegions(Node first, Node second) {
    return !reasoning.relation(first, second).isEmpty();
  }

  private static boolean isExcluded(PropertyConstraint constraint, PairAnswer answer) {
    return answer.holds().stream().map(PropertyConstraint::of).anyMatch(constraint::excludes);
  }

  /** A person is not within herself, as every place is. */
  private boolean arePlaces(Node first, Node second) {
    return places.contains(first) && places.contains(second);
  }
}
