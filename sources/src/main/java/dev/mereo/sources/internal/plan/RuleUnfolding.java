package dev.mereo.sources.internal.plan;

import dev.mereo.rewrite.internal.filters.SpatialConditions;
import dev.mereo.rif.internal.Atom;
import dev.mereo.rif.internal.HornRule;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;

/**
 * Unfolds the user's rules: what is wanted of a conclusion becomes what is wanted of its
 * conditions. The rules themselves run later, over the cache.
 */
final class RuleUnfolding {
  /** A rule that leads to itself more often than this is fetched for all values. */
  private static final int MOST_REPEATS = 2;

  private record Head(HornRule rule, Atom atom) {
    boolean mayMatch(List<TermDomain> wanted) {
      List<Node> terms = atom.terms();
      return terms.size() == wanted.size()
          && IntStream.range(0, terms.size())
              .noneMatch(
                  i -> TermDomain.of(terms.get(i)).byValue().intersect(wanted.get(i)).isEmpty());
    }
  }

  /** A use of a rule. While it is under way, its result is all that is wanted of it. */
  private record Use(Head head, List<TermDomain> wanted, List<TermDomain> result) {
    boolean covers(Head other, List<TermDomain> domains) {
      return head.equals(other)
          && IntStream.range(0, wanted.size())
              .allMatch(i -> wanted.get(i).includes(domains.get(i)));
    }
  }

  private final List<Head> heads;
  private final PatternFetcher fetcher;
  private final List<Use> finished = new ArrayList<>();
  private final Deque<Use> underWay = new ArrayDeque<>();
  private int variables;

  RuleUnfolding(List<HornRule> rules, PatternFetcher fetcher) {
    this.heads =
        rules.stream()
            .flatMap(rule -> rule.head().stream().map(atom -> new Head(rule, atom)))
            .toList();
    this.fetcher = fetcher;
  }

  /** No query has a variable by such a name. */
  Var fresh() {
    return Var.alloc("/" + variables++);
  }

  private Stream<Head> frames() {
    return heads.stream().filter(head -> head.atom() instanceof Atom.Frame);
  }

  /** Those of their conclusions, with a variable for any. */
  List<Node> predicates() {
    return frames().map(head -> head.atom().terms().get(1)).distinct().toList();
  }

  boolean mayDerive(Predicate<Node> predicate) {
    return predicates().stream().anyMatch(predicate.or(Node::isVariable));
  }

  boolean mayDerive(TripleSelection selection) {
    return frames().anyMatch(head -> head.mayMatch(selection.domains()));
  }

  /** Whether each rule for a predicate has the term at some position be of one of some classes. */
  boolean allRequire(Node predicate, int position, Set<Node> classes) {
    return frames()
        .filter(head -> head.mayMatch(TripleSelection.all(List.of(predicate)).domains()))
        .allMatch(
            head ->
                classes.stream()
                    .anyMatch(
                        type ->
                            head.rule()
                                .body()
                                .contains(
                                    new Atom.Frame(
                                        head.atom().terms().get(position), RDF.Nodes.type, type))));
  }

  /**
   * What a pattern can be replaced by, if a single rule concludes its predicate of two variables.
   */
  Optional<RuleBody> inline(Triple pattern, Node predicate) {
    List<Head> matching =
        frames()
            .filter(head -> head.mayMatch(TripleSelection.all(List.of(predicate)).domains()))
            .toList();
    if (matching.size() != 1
        || underWay.stream().anyMatch(use -> use.head().equals(matching.get(0)))) {
      return Optional.empty();
    }
    List<Node> terms = matching.get(0).atom().terms();
    if (!terms.get(0).isVariable()
        || terms.get(1).isVariable()
        || !terms.get(2).isVariable()
        || terms.get(0).equals(terms.get(2))) {
      return Optional.empty();
    }
    Map<Node, Node> names =
        new HashMap<>(
            Map.of(terms.get(0), pattern.getSubject(), terms.get(2), pattern.getObject()));
    return Optional.of(RuleBody.of(matching.get(0).rule(), names, this::fresh))
        .filter(
            body ->
                body.patterns().stream()
                    .noneMatch(condition -> condition.predicateMatches(predicate)));
  }

  /** Fetches what the rules need to derive some triples, and gives domains for those. */
  List<TripleSelection> unfold(TripleSelection wanted) {
    return unfold(frames(), wanted.domains()).stream()
        .map(domains -> new TripleSelection(domains.get(0), domains.get(1), domains.get(2)))
        .toList();
  }

  /** A condition that is no triple, as an operand of a join. */
  JoinOperand operand(Atom.Positional call) {
    Function<VariableDomains, List<TermDomain>> domains =
        scope -> call.arguments().stream().map(scope::of).toList();
    return JoinOperand.of(
        scope -> JoinOperand.guess(domains.apply(scope)),
        scope -> {
          Stream<Head> own =
              heads.stream()
                  .filter(
                      head ->
                          head.atom() instanceof Atom.Positional other
                              && other.predicate().equals(call.predicate()));
          List<List<TermDomain>> results = unfold(own, domains.apply(scope));
          VariableDomains found = VariableDomains.OPEN;
          for (int i = 0; i < call.arguments().size(); i++) {
            int position = i;
            found =
                found.narrow(
                    call.arguments().get(i),
                    results.stream()
                        .map(result -> result.get(position))
                        .reduce(TermDomain.NONE, TermDomain::union));
          }
          return found;
        });
  }

  private List<List<TermDomain>> unfold(Stream<Head> candidates, List<TermDomain> given) {
    List<TermDomain> wanted = given.stream().map(TermDomain::byValue).toList();
    return candidates.filter(head -> head.mayMatch(wanted)).toList().stream()
        .map(head -> unfold(head, wanted))
        .filter(domains -> domains.stream().noneMatch(TermDomain::isEmpty))
        .toList();
  }

  private List<TermDomain> unfold(Head head, List<TermDomain> asked) {
    boolean isDeep =
        underWay.stream().filter(use -> use.head().equals(head)).count() >= MOST_REPEATS;
    Optional<Use> earlier =
        Stream.concat(finished.stream(), underWay.stream())
            .filter(use -> use.covers(head, asked))
            .findFirst();
    if (earlier.isPresent()) {
      return earlier.get().result();
    }
    List<TermDomain> wanted = isDeep ? Collections.nCopies(asked.size(), TermDomain.ANY) : asked;
    Map<Node, Node> names = new HashMap<>();
    List<Node> terms =
        head.atom().terms().stream()
            .map(term -> term.isVariable() ? names.computeIfAbsent(term, unused -> fresh()) : term)
            .toList();
    VariableDomains scope = VariableDomains.OPEN;
    for (int i = 0; i < terms.size(); i++) {
      scope = scope.narrow(terms.get(i), wanted.get(i));
    }
    underWay.push(new Use(head, wanted, wanted));
    Conjunction body = new Conjunction(fetcher, SpatialConditions.of(List.of()));
    body.add(RuleBody.of(head.rule(), names, this::fresh));
    VariableDomains found = scope.and(body.gather(scope));
    underWay.pop();
    List<TermDomain> result = terms.stream().map(term -> found.of(term).byValue()).toList();
    finished.add(new Use(head, wanted, result));
    return result;
  }
}
