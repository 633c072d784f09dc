package dev.mereo.rif.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.mereo.fuzzer.Prerequisites;
import dev.mereo.rif.internal.syntax.RifException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.reasoner.ReasonerRegistry;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The W3C's RIF Core test cases in both syntaxes, and its SPARQL tests that use them.
 *
 * <p>The cases are version 1.22, from semantalytics/rif4j on GitHub, at 9100ebb. Three have rules
 * that derive without end: Chaining_strategy_numeric-add_1, Factorial_Forward_Chaining and
 * Core_Safeness. The last only has to be read. The other two are stopped here when their conclusion
 * appears, and would otherwise reach a limit. RDFS is applied to an imported graph only where its
 * profile asks for it.
 */
class ConformanceTest {
  private static final Path SUITES = Prerequisites.shared("conformance");
  private static final Path CASES = SUITES.resolve("rif-core");
  private static final Node GOAL = NodeFactory.createURI("urn:test:goal");

  /**
   * Faults in the cases' own files, as patterns and their corrections. Each of these cases must
   * fail as published, and pass once corrected.
   *
   * <ul>
   *   <li>Builtins_PlainLiteral expects {@code "en"^^xs:lang}, and there is no such datatype.
   *   <li>Builtins_Time has {@code xs:dayTime} for {@code xs:dateTime}. Its XML also types five
   *       fractions as {@code xs:integer}.
   *   <li>Builtins_String expects {@code substring("foobar" 3)} to be "bar", but positions count
   *       from 1. Its XML also has "é" encoded twice.
   *   <li>EBusiness_Contract applies built-ins for dateTimes to dates.
   *   <li>RDF_Combination_Constant_Equivalence_4 imports a graph that has a {@code file:} IRI in
   *       place of {@code xs:string}.
   * </ul>
   */
  private static final Map<String, Map<String, String>> ERRATA =
      Map.of(
          "Builtins_PlainLiteral", Map.of("(xs[:;])lang\\b", "$1language"),
          "Builtins_Time",
              Map.of("(xs[:;])dayTime\\b", "$1dateTime", "integer(\">-?\\d+\\.)", "decimal$1"),
          "Builtins_String",
              Map.of("(?<=foobar\" )3", "4", "(foobar</Const>\\s*<[^>]*>)3", "$14", "Ã©", "é"),
          "EBusiness_Contract", Map.of("(is-literal-|subtract-)dateTime", "$1date"),
          "RDF_Combination_Constant_Equivalence_4",
              Map.of("file:///[^\"]*/www.w3.org", "http://www.w3.org"));

  /** The suite expects these to entail anything. Mereo derives nothing from a contradiction. */
  private static final String INCONSISTENT = "OWL_Combination_Vocabulary_Separation_Inconsistency";

  /** A rejection counts only if it is for the reason that the case is about. */
  private static final Map<String, String> REJECTIONS =
      Map.of(
          "Core_NonSafeness", "is not safe",
          "Core_NonSafeness_2", "is not safe",
          "No_free_variables", "?price is free",
          "Multiple_Context_Error", "is an individual here and a predicate at",
          "OWL_Combination_Invalid_DL_Formula", "has a variable for a property",
          "OWL_Combination_Invalid_DL_Import", "declares no owl:Ontology",
          "RDF_Combination_Invalid_Constant_1", "literal of type rif:iri",
          "RDF_Combination_Invalid_Constant_2", "literal of type rdf:PlainLiteral",
          "RDF_Combination_Invalid_Profiles_1", "Simple and OWL-Direct do not combine");

  @TempDir Path scratch;

  @BeforeEach
  void needsTheSuite() {
    Prerequisites.requireFolder(CASES);
  }

  @TestFactory
  List<DynamicTest> rifCore() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path kind : list(CASES)) {
      for (Path folder : Files.isDirectory(kind) ? list(kind) : List.<Path>of()) {
        for (String syntax : List.of(".rifps", ".rif")) {
          String name = folder.getFileName().toString();
          tests.add(
              dynamicTest(
                  name + syntax, () -> run(kind.getFileName().toString(), folder, name, syntax)));
        }
      }
    }
    assertThat(tests).hasSize(2 * 46);
    return tests;
  }

  private void run(String kind, Path folder, String name, String syntax) throws IOException {
    Path input = folder.resolve(name + "-input" + syntax);
    if (kind.equals("PositiveSyntaxTest")) {
      assertThat(read(input).rules()).as(name).isNotEmpty();
    } else if (!kind.endsWith("EntailmentTest")) {
      assertThatThrownBy(() -> read(input), name)
          .isInstanceOf(RifException.class)
          .hasMessageContaining(REJECTIONS.get(name));
    } else if (kind.startsWith("Negative")) {
      assertThat(entails(folder, name, "-nonconclusion", syntax)).as(name).isFalse();
    } else if (name.startsWith(INCONSISTENT)) {
      assertThatThrownBy(() -> read(folder.resolve(name + "-premise" + syntax)), name)
          .hasMessageContaining("is inconsistent with the OWL-Direct import");
    } else if (ERRATA.containsKey(name)) {
      if (name.equals("Builtins_Time") && syntax.equals(".rif")) {
        assertThatThrownBy(() -> entails(folder, name, "-conclusion", syntax))
            .hasMessageEndingWith("\"12.5\" is not a valid xs:integer");
      } else {
        assertThat(entails(folder, name, "-conclusion", syntax)).as(name + " as it is").isFalse();
      }
      Path corrected = correct(folder, ERRATA.get(name));
      assertThat(entails(corrected, name, "-conclusion", syntax)).as(name + syntax).isTrue();
    } else {
      assertThat(entails(folder, name, "-conclusion", syntax)).as(name + syntax).isTrue();
    }
  }

  private Path correct(Path folder, Map<String, String> errata) throws IOException {
    Path copy = Files.createTempDirectory(scratch, "corrected");
    for (Path file : list(folder)) {
      String text = Files.readString(file);
      for (Map.Entry<String, String> erratum : errata.entrySet()) {
        text = text.replaceAll(erratum.getKey(), erratum.getValue());
      }
      Files.writeString(copy.resolve(file.getFileName()), text);
    }
    return copy;
  }

  /** Some premises have no fixpoint, so this stops at the round that proves the conclusion. */
  private boolean entails(Path folder, String name, String role, String syntax) throws IOException {
    Path premise = folder.resolve(name + "-premise" + syntax);
    Path conclusion = folder.resolve(name + role + syntax);
    if (!Files.exists(conclusion)) {
      return entailsGraph(read(premise), folder.resolve(name + ".xml"));
    }
    Path goal = Files.createTempFile(scratch, "goal", syntax);
    Files.writeString(goal, goalRule(Files.readString(premise), Files.readString(conclusion)));
    RuleSet rules = read(premise, goal);
    Triple proved = Triple.create(GOAL, GOAL, GOAL);
    Fixpoint fixpoint = rules.start(data(rules));
    while (!fixpoint.isReached() && !fixpoint.triples().containsKey(proved)) {
      fixpoint.advance();
    }
    return fixpoint.triples().containsKey(proved);
  }

  /** One case concludes an RDF graph, which only its manifest has. */
  private static boolean entailsGraph(RuleSet rules, Path manifest) throws IOException {
    String turtle =
        Files.readString(manifest)
            .replaceFirst("(?s).*<ConclusionDocument>.*?CDATA\\[(.*?)]]>.*", "$1");
    List<Triple> triples = RDFParser.fromString(turtle, Lang.TURTLE).toGraph().find().toList();
    assertThat(triples).isNotEmpty();
    return triples.stream().allMatch(data(rules)::contains);
  }

  private static String goalRule(String premise, String condition) {
    if (condition.startsWith("<?xml")) {
      String goal = "<Const type='&rif;iri'>" + GOAL + "</Const>";
      String head = "<Frame><object>%1$s</object><slot>%1$s%1$s</slot></Frame>".formatted(goal);
      return condition
              .replaceFirst("]>", "]><Document xmlns='&rif;'><payload><Group><sentence>")
              .replaceFirst("<sentence>", "<sentence><Implies><then>" + head + "</then><if>")
          + "</if></Implies></sentence></Group></payload></Document>";
    }
    // A conclusion uses the prefixes of its premise, or the suite's usual one.
    String prefixes =
        Pattern.compile("Prefix\\([^)]*\\)")
            .matcher(premise)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining());
    String usual = prefixes.contains("(ex ") ? "" : "Prefix(ex <http://example.org/example#>)";
    return "%s %s <%3$s>[<%3$s> -> <%3$s>] :- %4$s".formatted(prefixes, usual, GOAL, condition);
  }

  @ParameterizedTest
  @CsvSource({
    "rif03, Frames",
    "rif04, Modeling_Brain_Anatomy",
    "rif05, IRI_from_RDF_Literal",
    "rif06, RDF_Combination_Blank_Node"
  })
  void sparqlEntailment(String test, String name) throws IOException {
    Path stem = SUITES.resolve("sparql-entailment").resolve(test);
    for (String syntax : List.of(".rifps", ".rif")) {
      RuleSet rules =
          read(CASES.resolve("PositiveEntailmentTest/" + name + "/" + name + "-premise" + syntax));
      Graph graph = data(rules);
      RDFParser.source(stem + ".ttl").parse(graph);
      rules.derive(graph).keySet().forEach(graph::add);
      String query = Files.readString(Path.of(stem + ".rq"));
      try (QueryExec execution = QueryExec.graph(graph).query(query).build()) {
        if (execution.getQuery().isAskType()) {
          assertThat(execution.ask()).isEqualTo(ResultSetMgr.readBoolean(stem + ".srx"));
        } else {
          assertThat(execution.select().stream().toList())
              .isEqualTo(RowSet.adapt(ResultSetMgr.read(stem + ".srx")).stream().toList());
        }
      }
    }
  }

  /** The imported triples, with RDFS applied where their profile asks for it. */
  private static Graph data(RuleSet rules) {
    Graph imported = rules.imported();
    Graph entailed =
        rules.importsAskForRdfs()
            ? ReasonerRegistry.getRDFSSimpleReasoner().bind(imported)
            : imported;
    Graph data = GraphMemFactory.createDefaultGraphSameTerm();
    entailed.find().forEach(data::add);
    return data;
  }

  private static RuleSet read(Path... files) {
    return RuleSet.read(List.of(files), new FunctionRegistry(), false);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
