package dev.mereo.sources.internal.rdf;

import dev.mereo.sources.internal.BlankNodes;
import dev.mereo.sources.internal.MatchCollector;
import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.TermBatches;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.http.HttpReply;
import dev.mereo.sources.internal.http.HttpSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Reads the default graph of a SPARQL 1.1 endpoint.
 *
 * <p>A server may cut an answer off and say nothing, so each is checked against a COUNT, and paged
 * until that many different rows have come. Blank nodes are asked about by name where the server
 * allows it, as Fuseki does. From any other, all triples that have one are fetched in a single
 * answer, and a cap on that is an error. Predicates are listed from the first 200,000 triples;
 * beyond those, each known one is asked for.
 */
final class SparqlEndpoint extends RemoteSource {
  private static final int BATCH = 500;

  /** How many triples are looked at for the predicates in use, and counted for a pattern. */
  private static final int SAMPLE = 200_000;

  /** A blank node's label holds within one answer, so joins need one of these ways. */
  private enum Blanks {
    /** None has come so far. */
    UNSEEN,
    /** The server has names for them that a query can use, as Jena does. */
    NAMED,
    /** All their triples were fetched in one answer, and other queries leave them out. */
    KEPT
  }

  private record Census(Map<Node, Long> counts, boolean isComplete) {}

  private final HttpSource http;
  private final EndpointQueries queries;
  private final BlankNodes blankNodes = new BlankNodes();
  private final Graph kept = GraphMemFactory.createDefaultGraphSameTerm();
  private final Map<String, Long> counts = new HashMap<>();
  private Blanks blanks = Blanks.UNSEEN;
  private @Nullable Census census;

  SparqlEndpoint(HttpSource http) {
    super(http.name());
    this.http = http;
    this.queries = new EndpointQueries(http);
  }

  private Census census() {
    if (census == null) {
      String sample = "SELECT ?p { ?s ?p ?o } LIMIT " + SAMPLE;
      Map<Node, Long> found = new LinkedHashMap<>();
      for (Binding row : queries.run("SELECT ?p (COUNT(*) AS ?n) { " + sample + " } GROUP BY ?p")) {
        // With nothing to group, some servers give one empty group.
        Optional.ofNullable(row.get("p")).ifPresent(p -> found.put(p, queries.countIn(row)));
      }
      long total = found.values().stream().mapToLong(Long::longValue).sum();
      census = new Census(found, total < SAMPLE && total == queries.count(sample));
    }
    return census;
  }

  @Override
  public Set<Node> evidentPredicates() {
    return census().counts().keySet();
  }

  @Override
  protected boolean mayHave(Node term) {
    return blankNodes.admit(term);
  }

  @Override
  protected Set<Node> probe(List<Node> predicates) {
    Set<Node> used = new HashSet<>(evidentPredicates());
    List<Node> open =
        predicates.stream().filter(p -> !census().isComplete() && !used.contains(p)).toList();
    for (List<Node> batch : TermBatches.of(open, BATCH)) {
      Optional<List<String>> names = SelectionPattern.write(batch, blankNodes);
      if (names.isEmpty()) {
        used.addAll(batch);
      } else {
        String pattern =
            "VALUES ?p { %s } FILTER EXISTS { ?s ?p ?o }".formatted(String.join(" ", names.get()));
        queries
            .all(new EndpointQueries.Question(List.of("?p"), pattern), row -> false)
            .forEach(row -> used.add(row.get("p")));
      }
    }
    return used;
  }

  @Override
  protected long count(TripleSelection selection) {
    TripleSelection asked = withoutKept(selection);
    if (asked.isEmpty() || !(asked.subjects().isAny() || asked.objects().isAny())) {
      return 1;
    }
    if (asked.subjects().isAny()
        && asked.objects().isAny()
        && !asked.bounds().isNumeric()
        && census().isComplete()) {
      return census().counts().entrySet().stream()
          .filter(entry -> asked.predicates().contains(entry.getKey()))
          .mapToLong(Map.Entry::getValue)
          .sum();
    }
    return counts.computeIfAbsent(
        SelectionPattern.of(asked, blankNodes).text(),
        pattern -> queries.count("SELECT * { " + pattern + " } LIMIT " + SAMPLE));
  }

  private TripleSelection withoutKept(TripleSelection selection) {
    Predicate<Node> isSent = term -> blanks != Blanks.KEPT || !term.isBlank();
    return selection
        .withSubjects(selection.subjects().filter(isSent))
        .withObjects(selection.objects().filter(isSent));
  }

  @Override
  protected void fetch(TripleSelection selection, MatchCollector matches) {
    for (TripleSelection batch : batches(withoutKept(selection))) {
      if (!matches.areEnough() && !fetchBatch(batch, matches)) {
        chooseWayWithBlanks();
        fetchBatch(batch, matches);
      }
    }
    selection.in(kept).forEach(matches::offer);
  }

  /** Only one end is sent as a set, since the server would try every pair. */
  private List<TripleSelection> batches(TripleSelection selection) {
    if (selection.isEmpty()) {
      return List.of();
    }
    int subjects = selection.subjects().size();
    int objects = selection.objects().size();
    if (Math.min(subjects, objects) > 1 && Math.max(subjects, objects) < Integer.MAX_VALUE) {
      return batches(
          subjects <= objects
              ? selection.withObjects(TermDomain.ANY)
              : selection.withSubjects(TermDomain.ANY));
    }
    boolean isBySubject = subjects > 1 && !selection.subjects().isAny();
    TermDomain many = isBySubject ? selection.subjects() : selection.objects();
    Function<TermDomain, TripleSelection> with =
        isBySubject ? selection::withSubjects : selection::withObjects;
    if (many.isAny()
        || TermBatches.areWasted(
            many.size(), BATCH, () -> countWhole(with.apply(TermDomain.ANY)))) {
      return List.of(with.apply(TermDomain.ANY));
    }
    return TermBatches.of(many.nodes(), BATCH).stream()
        .map(batch -> with.apply(many.filter(Set.copyOf(batch)::contains)))
        .toList();
  }

  private long countWhole(TripleSelection selection) {
    long count = count(selection);
    return count < SAMPLE ? count : Long.MAX_VALUE;
  }

  /** Returns false if it met a blank node before a way to handle those was chosen. */
  private boolean fetchBatch(TripleSelection batch, MatchCollector matches) {
    SelectionPattern selected = SelectionPattern.of(batch, blankNodes);
    EndpointQueries.Question question = question(selected);
    Predicate<Binding> isLost =
        row -> blanks == Blanks.UNSEEN && Iter.anyMatch(row.vars(), v -> row.get(v).isBlank());
    List<Supplier<Collection<Binding>>> tries = new ArrayList<>();
    if (batch.limit() != TripleSelection.NO_LIMIT) {
      tries.add(() -> queries.run(question.select() + " LIMIT " + batch.limit()));
    }
    tries.add(() -> queries.all(question, isLost));
    for (int i = 0; i < tries.size() && !matches.areEnough(); i++) {
      Collection<Binding> rows = tries.get(i).get();
      if (rows.stream().anyMatch(isLost)) {
        return false;
      }
      if (rows.isEmpty()) {
        break;
      }
      rows.forEach(row -> matches.offer(triple(selected, row)));
    }
    return true;
  }

  private EndpointQueries.Question question(SelectionPattern selected) {
    List<String> variables = new ArrayList<>(selected.question().variables());
    StringBuilder pattern = new StringBuilder(selected.text());
    for (Node end : selected.openEnds()) {
      if (blanks == Blanks.KEPT) {
        pattern.append(" FILTER(!isBlank(%s))".formatted(end));
      } else if (blanks == Blanks.NAMED) {
        pattern.append(
            " BIND(IF(isBlank(%1$s), ?none, %1$s) AS %1$sTerm) BIND(IF(isBlank(%1$s), STR(IRI(%1$s)), ?none) AS %1$sName)"
                .formatted(end));
        variables.remove(end.toString());
        variables.addAll(List.of(end + "Term", end + "Name"));
      }
    }
    return new EndpointQueries.Question(variables, pattern.toString());
  }

  private Triple triple(SelectionPattern selected, Binding row) {
    List<Node> terms =
        selected.terms().stream()
            .map(term -> term.isVariable() ? value(term.getName(), row) : term)
            .toList();
    return Triple.create(terms.get(0), terms.get(1), terms.get(2));
  }

  private Node value(String variable, Binding row) {
    Node name = row.get(variable + "Name");
    if (name != null && name.isLiteral()) {
      return blankNodes.named(name.getLiteralLexicalForm());
    }
    Node value = row.contains(variable) ? row.get(variable) : row.get(variable + "Term");
    if (value == null) {
      throw http.failure("a row of its answer has no value for ?" + variable);
    }
    return value.isBlank() ? blankNodes.named(value.getBlankNodeLabel()) : value;
  }

  private void chooseWayWithBlanks() {
    HttpReply reply =
        http.send(EndpointQueries.call(http, "SELECT ?name { BIND(STR(IRI(BNODE())) AS ?name) }"));
    if (reply.isSuccess() && reply.head(4096).matches("(?s).*(\"|<literal>)_:.*")) {
      blanks = Blanks.NAMED;
      return;
    }
    blanks = Blanks.KEPT;
    SelectionPattern any = SelectionPattern.of(TripleSelection.EVERYTHING, blankNodes);
    queries
        .allAtOnce(
            new EndpointQueries.Question(
                any.question().variables(), any.text() + " FILTER(isBlank(?s) || isBlank(?o))"))
        .forEach(row -> kept.add(triple(any, row)));
  }
}
