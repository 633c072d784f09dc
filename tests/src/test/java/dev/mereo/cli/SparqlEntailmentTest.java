package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fuzzer.Prerequisites;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.apache.jena.sparql.resultset.SPARQLResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The W3C's tests of SPARQL under RDFS and RIF entailment, through {@code mereo query}. */
class SparqlEntailmentTest {
  private static final Path SUITE = Prerequisites.shared("conformance/sparql-entailment");
  private static final Path RULES =
      Prerequisites.shared("conformance/rif-core/PositiveEntailmentTest");

  @BeforeAll
  static void requireTheSuite() {
    Prerequisites.requireFolder(SUITE);
  }

  static Stream<String> rdfs() {
    return IntStream.rangeClosed(1, 13).mapToObj("rdfs%02d"::formatted);
  }

  @ParameterizedTest
  @MethodSource
  void rdfs(String name) {
    String data = name.equals("rdfs02") ? "rdfs01" : name;
    assertAnswers(name, data, "--entailment=rdfs");
    assertAnswers(name, data, "--entailment=all");
  }

  @ParameterizedTest
  @CsvSource({
    "rif03, Frames",
    "rif04, Modeling_Brain_Anatomy",
    "rif05, IRI_from_RDF_Literal",
    "rif06, RDF_Combination_Blank_Node"
  })
  void rif(String name, String rules) {
    assertAnswers(name, name, "--rules=" + RULES.resolve(rules + "/" + rules + "-premise.rif"));
  }

  private static void assertAnswers(String name, String data, String... options) {
    List<Object> args =
        new ArrayList<>(
            List.of(
                "query",
                "--results=tsv",
                "--query",
                SUITE.resolve(name + ".rq"),
                SUITE.resolve(data + ".ttl")));
    args.addAll(List.of(options));
    Run run = Run.mereo(args.toArray());
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    SPARQLResult result =
        ResultsReader.create().build().readAny(SUITE.resolve(name + ".srx").toString());
    if (result.isBoolean()) {
      ResultSetFormatter.outputAsTSV(expected, result.getBooleanResult());
    } else {
      ResultSetFormatter.outputAsTSV(expected, result.getResultSet());
    }
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(rows(run.out())).isEqualTo(rows(expected.toString(StandardCharsets.UTF_8)));
  }

  private static List<String> rows(String tsv) {
    return tsv.replaceAll("_:\\S+", "_:").lines().sorted().toList();
  }
}
