package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.fuzzer.Prerequisites;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ResultSet;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The GeoSPARQL Compliance Benchmark by Jovanovik, Homburg and Spasić, through {@code mereo query}.
 *
 * <p>The suite is OpenLinkSoftware/GeoSPARQLBenchmark on GitHub, at 879e074. Geometries are
 * compared as point sets, and numbers to within 0.5%.
 */
class GeoSparqlBenchmarkTest {
  private static final Path SUITE = Prerequisites.shared("conformance/geosparql-benchmark");
  private static final GeometryLiteralCache LITERALS = new GeometryLiteralCache();

  /**
   * The right answers where the suite's are wrong, by a pattern of query names.
   *
   * <ul>
   *   <li>R19-1: the suite has 9,387 m from C to G, and 10,194 m to E. But both lie 0.1° of
   *       longitude from C, at 34.4° and 34.3° north.
   *   <li>R19-2: its 10 metre buffer is 10 degrees wide, although the unit is {@code uom:metre}.
   *   <li>R28-2, R29-2: it has M's geometry disjoint from B, but not M. M has that default geometry
   *       by a sub-property, as R25-3 expects, and Mereo applies the rules under RDFS.
   *   <li>R28-3: its A intersects neither itself nor any point. But R28-7 has A contain itself and
   *       three of the points, and a fourth is on its boundary.
   *   <li>R29-5, R29-6: its A covers G. But {@code ehCovers} needs the boundaries to meet, and G is
   *       strictly inside, as R29-7 says.
   *   <li>R30-5, R30-6: it has A, F and G as tangential proper parts of A. But nothing is a proper
   *       part of itself, F is a point, and G is strictly inside.
   *   <li>R30-7, R30-8: it has A as a non-tangential proper part of itself.
   * </ul>
   */
  private static final Map<String, String> CORRECTED =
      Map.of(
          "r19-1-.", "A 0 G 9195 E 9206",
          "r19-2-.", "-83.60011 to -83.19989, 34.09991 to 34.50009",
          "r2[89]-2",
              "C CExactGeom CPointGeom D DExactGeom DPointGeom E EExactGeom F FExactGeom H HExactGeom HPointGeom I IExactGeom IPointGeom J JExactGeom K KExactGeom L LExactGeom M MExactGeom",
          "r28-3",
              "A AExactGeom APointGeom B BExactGeom BPointGeom C CExactGeom D DExactGeom DPointGeom E EExactGeom F FExactGeom G GExactGeom GPointGeom",
          "r29-5|r30-[56]", "B BExactGeom",
          "r29-6", "",
          "r30-[78]", "G GExactGeom");

  @BeforeAll
  static void requireTheSuite() {
    Prerequisites.requireFolder(SUITE);
  }

  static List<String> queries() throws IOException {
    try (Stream<Path> files = Files.list(SUITE.resolve("queries"))) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString().replaceAll("^query-|\\.rq$", ""))
              .sorted()
              .toList();
      assertThat(names).hasSize(206);
      return names;
    }
  }

  @ParameterizedTest
  @MethodSource("queries")
  void givesTheSuitesAnswerOrTheRightOne(String name) throws IOException {
    int requirement = Integer.parseInt(name.substring(1, 3));
    Run run =
        Run.mereo(
            "query",
            "--results=xml",
            "--entailment=" + (requirement <= 24 ? "none" : requirement <= 27 ? "rdfs" : "all"),
            "--query",
            SUITE.resolve("queries/query-" + name + ".rq"),
            SUITE.resolve("dataset.rdf"));
    assertThat(run.status()).as(run.err()).isZero();
    List<List<Node>> actual = rows(run.out());
    List<List<List<Node>>> accepted = new ArrayList<>();
    try (Stream<Path> files = Files.list(SUITE.resolve("answers"))) {
      for (Path file :
          files
              .filter(f -> f.toString().matches(".*query-" + name + "(-alternative-\\d+)?\\.srx"))
              .sorted()
              .toList()) {
        accepted.add(rows(Files.readString(file)));
      }
    }
    Optional<String> corrected =
        CORRECTED.keySet().stream().filter(name::matches).map(CORRECTED::get).findFirst();
    assertThat(
            accepted.stream()
                .anyMatch(
                    expected ->
                        agree(
                            expected,
                            actual,
                            (a, b) -> agree(a, b, GeoSparqlBenchmarkTest::agree))))
        .as("%s gave %s, and the suite has %s", name, actual, accepted)
        .isEqualTo(corrected.isEmpty());
    corrected.ifPresent(
        right ->
            assertThat(
                    actual.stream()
                        .flatMap(List::stream)
                        .map(GeoSparqlBenchmarkTest::brief)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(right));
  }

  private static List<List<Node>> rows(String xml) {
    ResultSet results =
        ResultSetMgr.read(
            new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), ResultSetLang.RS_XML);
    List<List<Node>> rows = new ArrayList<>();
    while (results.hasNext()) {
      Binding row = results.nextBinding();
      rows.add(
          results.getResultVars().stream()
              .map(Var::alloc)
              .filter(row::contains)
              .map(row::get)
              .toList());
    }
    return rows;
  }

  /** A resource by its local name, a distance in whole metres, and a geometry by its bounds. */
  private static String brief(Node node) {
    if (node.isURI()) {
      return node.getLocalName();
    }
    if (node.getLiteralValue() instanceof Number metres) {
      return String.valueOf(Math.round(metres.doubleValue()));
    }
    return Stream.of("-8\\d\\.\\d+", "\\b3\\d\\.\\d+")
        .map(ordinate -> Pattern.compile(ordinate).matcher(node.getLiteralLexicalForm()).results())
        .map(
            found ->
                found.mapToDouble(match -> Double.parseDouble(match.group())).summaryStatistics())
        .map(range -> String.format(Locale.ROOT, "%.5f to %.5f", range.getMin(), range.getMax()))
        .collect(Collectors.joining(", "));
  }

  private static <T> boolean agree(List<T> first, List<T> second, BiPredicate<T, T> test) {
    return first.size() == second.size()
        && IntStream.range(0, first.size()).allMatch(i -> test.test(first.get(i), second.get(i)));
  }

  /** Geometries as point sets, numbers within 0.5%, and other literals by value. */
  private static boolean agree(Node expected, Node actual) {
    if (!expected.isLiteral() || !actual.isLiteral()) {
      return expected.equals(actual);
    }
    if (expected.getLiteralDatatypeURI().startsWith(TopologicalProperty.NAMESPACE)) {
      return LITERALS.holds(TopologicalProperty.SF_EQUALS, expected, actual);
    }
    NodeValue first = NodeValue.makeNode(expected);
    NodeValue second = NodeValue.makeNode(actual);
    return first.isNumber() && second.isNumber()
        ? Math.abs(first.getDouble() - second.getDouble()) <= 0.005 * Math.abs(first.getDouble())
        : expected.equals(actual) || expected.sameValueAs(actual);
  }
}
