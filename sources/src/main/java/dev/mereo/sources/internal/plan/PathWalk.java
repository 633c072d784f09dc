package dev.mereo.sources.internal.plan;

import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;

/** Follows a property path from the end with fewer values, one batch of steps at a time. */
record PathWalk(PatternFetcher fetcher, TriplePath pattern) implements JoinOperand {
  @Override
  public long estimate(VariableDomains scope) {
    return JoinOperand.guess(
        List.of(scope.of(pattern.getSubject()), scope.of(pattern.getObject())));
  }

  @Override
  public VariableDomains gather(VariableDomains scope) {
    boolean isForward =
        scope.of(pattern.getSubject()).size() <= scope.of(pattern.getObject()).size();
    Node start = isForward ? pattern.getSubject() : pattern.getObject();
    Node end = isForward ? pattern.getObject() : pattern.getSubject();
    TermDomain reached = follow(pattern.getPath(), scope.of(start), isForward);
    return VariableDomains.OPEN
        .narrow(start, scope.of(start))
        .narrow(end, reached.intersect(scope.of(end)));
  }

  private TermDomain follow(Path path, TermDomain from, boolean isForward) {
    if (from.isEmpty()) {
      return from;
    }
    if (path instanceof P_Path0 link) {
      return step(TermDomain.of(link.getNode()), from, isForward == link.isForward());
    }
    if (path instanceof P_NegPropSet others) {
      TermDomain ahead =
          others.getFwdNodes().isEmpty() ? TermDomain.NONE : step(TermDomain.ANY, from, isForward);
      return others.getBwdNodes().isEmpty()
          ? ahead
          : ahead.union(step(TermDomain.ANY, from, !isForward));
    }
    if (path instanceof P_Alt choice) {
      return follow(choice.getLeft(), from, isForward)
          .union(follow(choice.getRight(), from, isForward));
    }
    if (path instanceof P_Seq sequence) {
      TermDomain between =
          follow(isForward ? sequence.getLeft() : sequence.getRight(), from, isForward);
      return follow(isForward ? sequence.getRight() : sequence.getLeft(), between, isForward);
    }
    Path inner = ((P_Path1) path).getSubPath();
    if (path instanceof P_Inverse) {
      return follow(inner, from, !isForward);
    }
    TermDomain reached =
        path instanceof P_ZeroOrOne
            ? follow(inner, from, isForward)
            : repeat(inner, from, isForward);
    return path instanceof P_OneOrMore1 ? reached : reached.union(stay(from));
  }

  private TermDomain repeat(Path path, TermDomain from, boolean isForward) {
    TermDomain reached = TermDomain.NONE;
    for (TermDomain frontier = from; !frontier.isEmpty(); ) {
      TermDomain known = reached;
      TermDomain next = follow(path, frontier, isForward);
      reached = reached.union(next);
      frontier =
          frontier.isAny()
              ? TermDomain.NONE
              : next.filter(node -> !known.contains(node) && !from.contains(node));
    }
    return reached;
  }

  /** A path of no steps joins each node of the graph to itself. */
  private TermDomain stay(TermDomain nodes) {
    if (nodes.isAny()) {
      fetcher.fetchStored(TripleSelection.EVERYTHING);
    } else if (pattern.getSubject().isVariable() && pattern.getObject().isVariable()) {
      nodes.nodes().forEach(fetcher.fetched()::witness);
    }
    return nodes;
  }

  private TermDomain step(TermDomain predicates, TermDomain from, boolean isForward) {
    TripleSelection any = TripleSelection.EVERYTHING.withPredicates(predicates);
    return isForward
        ? fetcher.fetch(any.withSubjects(from)).at(2)
        : fetcher.fetch(any.withObjects(from)).at(0);
  }
}
