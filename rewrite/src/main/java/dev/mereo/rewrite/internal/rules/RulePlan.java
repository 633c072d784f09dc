package dev.mereo.rewrite.internal.rules;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.rif.internal.Atom;
import dev.mereo.rif.internal.HornRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;

/**
 * Represents one rule of the form "a relates to b if a function holds of a literal of a and a
 * literal of b".
 *
 * @param fromSubject the predicates that lead from a to its literal
 * @param fromObject the same for b
 */
record RulePlan(
    String rule,
    Node predicate,
    List<Node> fromSubject,
    TopologicalProperty function,
    List<Node> fromObject) {

  /**
   * Compiles a rule.
   *
   * @throws IllegalArgumentException if it has any other form
   */
  static RulePlan of(HornRule rule) {
    List<Atom> rest = new ArrayList<>(rule.body());
    List<Atom> tests = rest.stream().filter(Atom.Test.class::isInstance).toList();
    rest.removeAll(tests);
    if (rule.head().size() == 1
        && rule.head().get(0) instanceof Atom.Frame head
        && head.predicate().isURI()
        && tests.size() == 1
        && tests.get(0) instanceof Atom.Test test
        && test.arguments().size() == 2) {
      Set<Node> variables = new HashSet<>();
      List<Node> fromSubject = takePath(head.subject(), test.arguments().get(0), rest, variables);
      List<Node> fromObject = takePath(head.object(), test.arguments().get(1), rest, variables);
      Optional<TopologicalProperty> function = GeoFunctions.relation(test.iri());
      if (rest.isEmpty()
          && !fromSubject.isEmpty()
          && !fromObject.isEmpty()
          && function.isPresent()) {
        return new RulePlan(rule.name(), head.predicate(), fromSubject, function.get(), fromObject);
      }
    }
    throw new IllegalArgumentException(
        rule.location() + ": not a rule that relates the literals of two things");
  }

  /** Removes a chain of frames with fresh variables, and gives its predicates or else none. */
  private static List<Node> takePath(Node start, Node end, List<Atom> atoms, Set<Node> variables) {
    List<Node> path = new ArrayList<>();
    Node node = start;
    while (node.isVariable() && variables.add(node)) {
      if (node.equals(end)) {
        return List.copyOf(path);
      }
      for (Atom atom : atoms) {
        if (atom instanceof Atom.Frame frame
            && frame.subject().equals(node)
            && frame.predicate().isURI()) {
          atoms.remove(atom);
          path.add(frame.predicate());
          node = frame.object();
          break;
        }
      }
    }
    return List.of();
  }
}
