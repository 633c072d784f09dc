package dev.mereo.rewrite.internal.rules;

import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import dev.mereo.rewrite.internal.functions.LiteralIndex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Finds, on demand, what rewrite rules derive from a graph that does not change. From a bound end a
 * plan follows its path to a literal, asks the index for the literals near it, and follows the
 * other path back from those that pass the function. Safe for concurrent use.
 */
public final class QueryRewriting {
  /** A rule and the triples that made it apply. */
  public record Application(String rule, List<Triple> premises) {}

  private final RewriteRules rules;
  private final Graph graph;
  private final GeometryLiteralCache literals;
  private final LiteralIndex index;

  public QueryRewriting(RewriteRules rules, Graph graph, GeometryLiteralCache literals) {
    this.rules = rules;
    this.graph = graph;
    this.literals = literals;
    Set<Node> objects = new LinkedHashSet<>();
    rules.paths().stream()
        .map(path -> path.get(path.size() - 1))
        .distinct()
        .forEach(
            last -> graph.find(Node.ANY, last, Node.ANY).forEach(t -> objects.add(t.getObject())));
    index = new LiteralIndex(literals, objects);
  }

  private QueryRewriting(QueryRewriting earlier, Graph graph, LiteralIndex index) {
    this.rules = earlier.rules;
    this.graph = graph;
    this.literals = earlier.literals;
    this.index = index;
  }

  /** The same rules over a changed graph, unless its index is better rebuilt. */
  public Optional<QueryRewriting> over(Graph changed, Collection<Node> newLiterals) {
    return index.with(newLiterals).map(extended -> new QueryRewriting(this, changed, extended));
  }

  /** At least everything that a rule can relate, each once. */
  public Iterator<Node> nodes() {
    return Iter.iter(rules.paths().stream().map(path -> path.get(0)).distinct().toList())
        .flatMap(first -> graph.find(Node.ANY, first, Node.ANY))
        .map(Triple::getSubject)
        .distinct();
  }

  /** Each once. */
  public Iterator<Node> objects(Node subject, Node predicate) {
    return opposites(subject, predicate, /* isSubject= */ true);
  }

  /** Each once. */
  public Iterator<Node> subjects(Node predicate, Node object) {
    return opposites(object, predicate, /* isSubject= */ false);
  }

  /** One way in which the rules derive a triple, if they do. */
  public Optional<Application> derive(Triple triple) {
    for (RulePlan plan : rules.plans(triple.getPredicate())) {
      for (List<Triple> first : walks(triple.getSubject(), plan.fromSubject())) {
        for (List<Triple> second : walks(triple.getObject(), plan.fromObject())) {
          if (literals.holds(plan.function(), end(first), end(second))) {
            return Optional.of(
                new Application(
                    plan.rule(),
                    Stream.concat(first.stream(), second.stream()).distinct().toList()));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Iterator<Node> opposites(Node known, Node predicate, boolean isSubject) {
    Set<Node> seen = new HashSet<>();
    List<Iterator<Node>> searches = new ArrayList<>();
    for (PlanGroup group : rules.groups(predicate, isSubject)) {
      for (Node literal : follow(known, group.there(), /* isForward= */ true)) {
        searches.add(
            Iter.flatMap(
                index.related(literal, group.function(), isSubject),
                match -> newOwners(match, group, seen)));
      }
    }
    return searches.size() == 1 ? searches.get(0) : Iter.flatMap(searches.iterator(), all -> all);
  }

  private Iterator<Node> newOwners(Node literal, PlanGroup group, Set<Node> seen) {
    List<Node> owners = new ArrayList<>(2);
    for (List<Node> path : group.back()) {
      for (Node owner : follow(literal, path, /* isForward= */ false)) {
        if (seen.add(owner)) {
          owners.add(owner);
        }
      }
    }
    return owners.iterator();
  }

  /** The nodes at the other end of a path, from its start or from its end. */
  private List<Node> follow(Node from, List<Node> path, boolean isForward) {
    List<Node> reached = List.of(from);
    for (int step = 0; step < path.size(); step++) {
      List<Node> next = new ArrayList<>(1);
      for (Node node : reached) {
        Iterator<Triple> triples =
            isForward
                ? graph.find(node, path.get(step), Node.ANY)
                : graph.find(Node.ANY, path.get(path.size() - 1 - step), node);
        while (triples.hasNext()) {
          next.add(isForward ? triples.next().getObject() : triples.next().getSubject());
        }
      }
      reached = next;
    }
    return reached;
  }

  /** Every way along a path that is not empty. */
  private List<List<Triple>> walks(Node start, List<Node> path) {
    List<List<Triple>> walks = new ArrayList<>();
    for (Triple first : graph.find(start, path.get(0), Node.ANY).toList()) {
      if (path.size() == 1) {
        walks.add(List.of(first));
      } else {
        for (List<Triple> rest : walks(first.getObject(), path.subList(1, path.size()))) {
          walks.add(Stream.concat(Stream.of(first), rest.stream()).toList());
        }
      }
    }
    return walks;
  }

  private static Node end(List<Triple> walk) {
    return walk.get(walk.size() - 1).getObject();
  }
}
