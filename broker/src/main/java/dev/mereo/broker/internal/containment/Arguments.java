package dev.mereo.broker.internal.containment;

import dev.mereo.broker.internal.query.Branch;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.calculus.Relation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;

/**
 * What the spatial filters of a branch say of their variables. An empty literal is disjoint from
 * all and equal to another empty one, and one that cannot be read passes no filter.
 */
final class Arguments {
  private final Background background;
  private final Set<Node> readable = new HashSet<>();
  private final Set<Node> nonEmpty = new HashSet<>();
  private final List<Condition.Relates> equalities;

  Arguments(Branch branch, Background background) {
    this.background = background;
    List<Condition> calls = branch.conditions().stream().filter(Arguments::isCall).toList();
    calls.stream().flatMap(Condition::variables).forEach(readable::add);
    calls.stream()
        .filter(Arguments::needsPoints)
        .flatMap(Condition::variables)
        .forEach(nonEmpty::add);
    equalities =
        branch.only(Condition.Relates.class).stream()
            .filter(call -> call.property().relation() == Relation.IDENTITY)
            .toList();
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown =
          nonEmpty.addAll(
              equalities.stream()
                  .filter(call -> call.terms().stream().anyMatch(this::hasPoints))
                  .flatMap(Condition::variables)
                  .toList());
    }
  }

  private static boolean isCall(Condition condition) {
    return condition instanceof Condition.Relates || condition instanceof Condition.Distance;
  }

  private static boolean needsPoints(Condition call) {
    return !(call instanceof Condition.Relates relates)
        || switch (relates.property()) {
          case SF_DISJOINT, EH_DISJOINT, SF_EQUALS, EH_EQUALS -> false;
          default -> true;
        };
  }

  private boolean hasPoints(Node term) {
    return nonEmpty.contains(term) || (term.isLiteral() && background.shapeOf(term).isPresent());
  }

  /** Whether it sets literals apart that may be equal too, as empty ones can be. */
  boolean mayBeOfEmptyOnes(Condition.Relates call) {
    return call.property().relation() != Relation.IDENTITY
        && call.terms().stream().noneMatch(this::hasPoints)
        && (call.first().equals(call.second()) || !equalities.isEmpty());
  }

  /** Whether what follows for shapes follows for all values that its variables can have. */
  boolean suit(Condition call) {
    return call.variables().allMatch((needsPoints(call) ? nonEmpty : readable)::contains);
  }

  boolean lacksAShape(Condition condition) {
    return isCall(condition)
        && condition.terms().stream().anyMatch(term -> term.isLiteral() && !hasPoints(term));
  }
}
