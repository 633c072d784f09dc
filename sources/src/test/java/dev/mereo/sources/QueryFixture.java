package dev.mereo.sources;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.Entailment;
import dev.mereo.MereoException;
import dev.mereo.Options;
import dev.mereo.fixtures.RandomQuery;
import dev.mereo.fixtures.SourceFixture;
import dev.mereo.sources.internal.AccessPolicy;
import dev.mereo.sources.internal.Credentials;
import dev.mereo.sources.internal.SourceRequest;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Queries through {@link Sources}, with the requests that they cause. */
abstract class QueryFixture extends SourceFixture {
  record Result(String tsv, List<SourceRequest> requests) {
    /** The bytes or rows that all requests brought. */
    long amount() {
      return requests.stream().mapToLong(SourceRequest::amount).sum();
    }
  }

  static Result ask(String query, Object source) {
    return ask(query, source, Entailment.ALL);
  }

  static Result ask(String query, Object source, Entailment entailment) {
    return ask(query, List.of(source.toString()), "", entailment);
  }

  static Result ask(String text, List<String> locations, String local, Entailment entailment) {
    List<SourceRequest> requests = new CopyOnWriteArrayList<>();
    AccessPolicy policy =
        new AccessPolicy(
            AccessPolicy.DEFAULT_TIMEOUT,
            AccessPolicy.DEFAULT_RETRIES,
            new Credentials(System.getenv()),
            requests::add);
    Query query = QueryFactory.create(RandomQuery.PREFIXES + text);
    Options options = Options.defaults().withEntailment(entailment);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Sources sources = Sources.open(locations, policy)) {
      Model needed =
          sources.modelFor(query, ModelFactory.createModelForGraph(graph(local)), options);
      try (QueryExecution execution = QueryExecution.model(needed).query(query).build()) {
        ResultSetFormatter.outputAsTSV(out, execution.execSelect());
      }
    }
    return new Result(out.toString(StandardCharsets.UTF_8), requests);
  }

  static List<String> rows(Result result) {
    return rows(result.tsv());
  }

  /** Each request, with the number of bytes or rows that it brought. */
  static List<String> requests(Result result) {
    return result.requests().stream().map(one -> one.text() + " -> " + one.amount()).toList();
  }

  static void assertRefused(ThrowingCallable question, String... parts) {
    assertThatThrownBy(question)
        .isInstanceOf(MereoException.class)
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining("Exception");
  }
}
