package dev.mereo.rewrite.internal.filters;

import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.main.solver.SolverRX3;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderLib;
import org.apache.jena.sparql.util.VarUtils;

/** Holds triple patterns that are still to be matched. Their variables are all unbound. */
record PendingPatterns(List<Triple> triples) {
  PendingPatterns given(Binding binding) {
    return new PendingPatterns(
        triples.stream().map(triple -> Substitute.substitute(triple, binding)).toList());
  }

  PendingPatterns without(PendingPatterns some) {
    return new PendingPatterns(
        triples.stream().filter(triple -> !some.triples.contains(triple)).toList());
  }

  Set<Var> variables() {
    Set<Var> variables = new HashSet<>();
    VarUtils.addVarsTriples(variables, triples);
    return variables;
  }

  /** The patterns that shared variables connect to the given one. */
  PendingPatterns around(Var variable) {
    Set<Var> reached = new HashSet<>(Set.of(variable));
    PendingPatterns connected;
    do {
      connected =
          new PendingPatterns(
              triples.stream()
                  .filter(t -> !Collections.disjoint(VarUtils.getVars(t), reached))
                  .toList());
    } while (reached.addAll(connected.variables()));
    return connected;
  }

  /** The fewest patterns, in the order of matching, whose variables are enough. */
  PendingPatterns until(Predicate<Set<Var>> isEnough) {
    List<Triple> ordered = ordered();
    int length = 1;
    while (length < ordered.size()
        && !isEnough.test(new PendingPatterns(ordered.subList(0, length)).variables())) {
      length++;
    }
    return new PendingPatterns(ordered.subList(0, length));
  }

  /** The predicates of which the variable is an object. */
  Stream<Node> predicatesOf(Var variable) {
    return triples.stream()
        .filter(triple -> variable.equals(triple.getObject()))
        .map(Triple::getPredicate)
        .filter(Node::isURI);
  }

  /** Extends the binding as ARQ would. */
  Iterator<Binding> match(Binding binding, ExecutionContext context) {
    Iterator<Binding> rows = Iter.singletonIterator(binding);
    for (Triple triple : ordered()) {
      rows = SolverRX3.rdfStarTriple(rows, triple, context);
    }
    return rows;
  }

  private List<Triple> ordered() {
    return triples.size() < 2
        ? triples
        : ReorderLib.fixed().reorder(BasicPattern.wrap(triples)).getList();
  }
}
