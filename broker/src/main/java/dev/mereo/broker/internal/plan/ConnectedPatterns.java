package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.query.Condition;
import dev.mereo.broker.internal.query.ConjunctiveQuery;
import dev.mereo.calculus.TopologicalProperty;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDFS;

/**
 * Groups the patterns of a branch that stay together, since they share variables that nothing else
 * has. Such a group is called a piece.
 *
 * @param patterns as the branch has them
 */
record ConnectedPatterns(List<Condition> patterns) {
  /** Nearly every source has these, so that it has them says nothing of what it is about. */
  private static final Pattern DESCRIBING =
      Pattern.compile(
          Pattern.quote(TopologicalProperty.NAMESPACE)
              + ".*|"
              + Pattern.quote(RDFS.label.getURI()));

  /** The smallest pieces of some patterns that are joined by the open variables alone. */
  static List<ConnectedPatterns> split(List<Condition> patterns, Set<Node> open) {
    List<ConnectedPatterns> pieces = new ArrayList<>();
    for (Condition pattern : patterns) {
      List<Node> own = pattern.variables().filter(variable -> !open.contains(variable)).toList();
      List<ConnectedPatterns> joined =
          pieces.stream()
              .filter(
                  piece ->
                      piece.patterns().stream()
                          .flatMap(Condition::variables)
                          .anyMatch(own::contains))
              .toList();
      pieces.removeAll(joined);
      pieces.add(
          new ConnectedPatterns(
              Stream.concat(
                      joined.stream().flatMap(piece -> piece.patterns().stream()),
                      Stream.of(pattern))
                  .toList()));
    }
    return pieces;
  }

  static ConnectedPatterns join(Collection<ConnectedPatterns> pieces) {
    return new ConnectedPatterns(
        pieces.stream().flatMap(piece -> piece.patterns().stream()).toList());
  }

  boolean onlyDescribes() {
    return patterns.stream()
        .allMatch(
            pattern ->
                pattern instanceof Condition.Link link
                    && DESCRIBING.matcher(link.property().getURI()).matches());
  }

  /**
   * What a prototype must be within to have these patterns. A constant becomes a column, since a
   * source that gives all values gives that one.
   *
   * @param open the variables that are needed outside the piece
   */
  ConjunctiveQuery asQuery(Set<Node> open) {
    ConjunctiveQuery general =
        new ConjunctiveQuery(List.of(), patterns).map(ConnectedPatterns::variableFor);
    List<Node> head =
        new ConjunctiveQuery(List.of(), patterns)
            .terms().stream()
                .filter(term -> term.isConcrete() || open.contains(term))
                .map(ConnectedPatterns::variableFor)
                .toList();
    return new ConjunctiveQuery(head, general.conditions());
  }

  static Node variableFor(Node term) {
    return term.isVariable() ? term : Var.alloc("=" + NodeFmtLib.strNT(term));
  }

  String show(PrefixMapping prefixes) {
    return new ConjunctiveQuery(List.of(), patterns).show(prefixes);
  }
}
