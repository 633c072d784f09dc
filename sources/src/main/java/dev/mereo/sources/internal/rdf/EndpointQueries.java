package dev.mereo.sources.internal.rdf;

import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.sources.internal.http.HttpCall;
import dev.mereo.sources.internal.http.HttpReply;
import dev.mereo.sources.internal.http.HttpSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;

/**
 * Runs the SELECT queries of one endpoint. Many endpoints cut an answer off and say nothing, so the
 * rows are counted too, and pages are fetched until that many different ones have come.
 */
final class EndpointQueries {
  static final String ACCEPT =
      "application/sparql-results+json, application/sparql-results+xml;q=0.9";

  private static final int PAGE = 100_000;
  private static final int LONGEST_GET = 2_000;
  private static final Var COUNT = Var.alloc("n");

  private final HttpSource http;

  EndpointQueries(HttpSource http) {
    this.http = http;
  }

  /** The distinct values that a pattern gives to some variables. */
  record Question(List<String> variables, String pattern) {
    String select() {
      return "SELECT DISTINCT %s { %s }".formatted(String.join(" ", variables), pattern);
    }
  }

  /** Every row, unless one passes a test: then some rows, of which that is one. */
  Collection<Binding> all(Question question, Predicate<Binding> isReasonToStop) {
    Set<Binding> rows = new LinkedHashSet<>();
    long expected = -1;
    // Pages in no order cost the server no sort. They nearly always fit, and the count shows it.
    for (String order : List.of("", " ORDER BY " + String.join(" ", question.variables()))) {
      rows.clear();
      long offset = 0;
      boolean isAdvancing;
      do {
        String slice = " LIMIT " + PAGE + (offset == 0 ? "" : " OFFSET " + offset);
        List<Binding> page = run(question.select() + order + slice);
        if (page.stream().anyMatch(isReasonToStop) || (page.isEmpty() && expected < 0)) {
          return page;
        }
        expected = expected < 0 ? count(question.select()) : expected;
        offset += page.size();
        isAdvancing = rows.addAll(page);
      } while (isAdvancing && offset < expected);
      if (rows.size() >= expected) {
        return rows;
      }
    }
    throw shortfall(
        rows.size(), expected, "it limits its answers and does not page, or the data changed");
  }

  /** Every row in one answer, within which alone the labels of blank nodes mean anything. */
  List<Binding> allAtOnce(Question question) {
    List<Binding> rows = run(question.select());
    long expected = count(question.select());
    if (rows.size() < expected) {
      throw shortfall(
          rows.size(),
          expected,
          "triples with blank nodes cannot be fetched in pages, so use a dump");
    }
    return rows;
  }

  private InputException shortfall(long given, long expected, String cause) {
    return http.failure(
        String.format(
            Locale.ROOT,
            "it gave %,d of the %s that it counts: %s",
            given,
            CountText.of(expected, "row"),
            cause));
  }

  /** How many rows a SELECT has. */
  long count(String select) {
    List<Binding> rows = run("SELECT (COUNT(*) AS ?n) { " + select + " }");
    if (rows.size() != 1) {
      throw http.failure("it answered a count with " + CountText.of(rows.size(), "row"));
    }
    return countIn(rows.get(0));
  }

  /** The value of ?n. */
  long countIn(Binding row) {
    Node number = row.get(COUNT);
    if (number == null
        || !number.isLiteral()
        || !number.getLiteralLexicalForm().matches("\\d{1,18}")) {
      throw http.failure("it answered a count with no number");
    }
    return Long.parseLong(number.getLiteralLexicalForm());
  }

  /** The rows of one answer, which may not be all. */
  List<Binding> run(String query) {
    HttpReply reply = http.fetch(call(http, query));
    Lang format =
        formatOf(reply)
            .orElseThrow(
                () ->
                    http.failure(
                        "it answered a query with '"
                            + reply.mediaType()
                            + "', not with SPARQL results"));
    List<Binding> rows = new ArrayList<>();
    try (InputStream in = reply.open()) {
      RowSet.adapt(ResultSetMgr.read(in, format)).forEachRemaining(rows::add);
    } catch (IOException | RuntimeException e) {
      throw http.failure(
          "its answer is cut short or malformed: "
              + String.valueOf(ExceptionUtils.getRootCause(e).getMessage())
                  .lines()
                  .findFirst()
                  .orElse(""));
    }
    return rows;
  }

  static HttpCall call(HttpSource http, String query) {
    Map<String, String> parameters = Map.of("query", query);
    URI address = HttpCall.with(http.address(), parameters);
    return address.toString().length() <= LONGEST_GET
        ? HttpCall.get(address, ACCEPT).shownAs(query)
        : new HttpCall(
            http.address(),
            ACCEPT,
            Optional.of(HttpCall.encode(parameters)),
            Long.MAX_VALUE,
            query);
  }

  static Optional<Lang> formatOf(HttpReply reply) {
    return switch (reply.mediaType()) {
      case "application/sparql-results+json", "application/json" ->
          Optional.of(ResultSetLang.RS_JSON);
      case "application/sparql-results+xml", "application/xml", "text/xml" ->
          Optional.of(ResultSetLang.RS_XML);
      default -> Optional.empty();
    };
  }
}
