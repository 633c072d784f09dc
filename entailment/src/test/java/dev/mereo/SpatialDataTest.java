package dev.mereo;

import static dev.mereo.Examples.model;
import static dev.mereo.Examples.statement;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files through the library. */
class SpatialDataTest {
  private static final String CHAIN = ":a geo:sfWithin :b .\n:b geo:sfWithin :c .\n";

  @TempDir Path folder;

  /** Line 1 of the triples is line 1 of the file. */
  private Path turtle(String name, String triples) throws IOException {
    return Files.writeString(folder.resolve(name), Examples.PREFIXES.replace('\n', ' ') + triples);
  }

  private SpatialData read(String triples) throws IOException {
    return Mereo.read(DataFiles.of(turtle("a.ttl", triples)));
  }

  private List<String> lines(List<LocatedStatement> statements) {
    return statements.stream().map(s -> s.toString().replace(folder + "/", "")).toList();
  }

  private static Triple triple(String turtle) {
    return statement(turtle).asTriple();
  }

  @Test
  void conflictsAndRepairsGiveFilesAndLines() throws IOException {
    Path towns = turtle("towns.ttl", ":a geo:sfWithin :b, :c .\n:d geo:sfWithin :b, :c .");
    Path borders = turtle("borders.ttl", "\n\n:b geo:sfTouches :c .");
    CheckResult result = Mereo.read(DataFiles.of(towns, borders)).check();
    assertThat(result.isConsistent()).isFalse();
    assertThat(result.conflicts().flatMap(conflict -> lines(conflict.statements()).stream()))
        .containsExactlyInAnyOrder(
            "towns.ttl:1 :a geo:sfWithin :b",
            "towns.ttl:1 :a geo:sfWithin :c",
            "borders.ttl:3 :b geo:sfTouches :c",
            "towns.ttl:2 :d geo:sfWithin :b",
            "towns.ttl:2 :d geo:sfWithin :c",
            "borders.ttl:3 :b geo:sfTouches :c");
    assertThat(result.repair()).isEmpty();
    List<LocatedStatement> repair = result.withRepair().repair().orElseThrow();
    assertThat(lines(repair)).containsExactly("borders.ttl:3 :b geo:sfTouches :c");
    assertThat(repair.get(0).triples()).containsExactly(triple(":b geo:sfTouches :c"));
    assertThat(read(CHAIN).check().withRepair().repair()).contains(List.of());
  }

  @Test
  void aJustificationNamesTheOptionsThatItRestsOn() throws IOException {
    Options options = Options.defaults().withMapping(":in", "sfWithin").withPartition(":T");
    Path file = turtle("a.ttl", ":a :in :b .\n:b a :T .\n:c a :T .");
    RelateResult result = Mereo.read(DataFiles.of(file), options).relate(":a", ":c");
    assertThat(result.possibleRelations()).contains(Relation.of(Rcc8.DC, Rcc8.EC));
    assertThat(result.isComplete()).isTrue();
    assertThat(lines(result.justification()))
        .contains(
            "a.ttl:1 :a :in :b",
            "Options.withMapping http://example.org/in=sfWithin",
            "Options.withPartition http://example.org/T");
  }

  @Test
  void pointsStrangersAndConflictsGiveNoCompleteAnswer() throws IOException {
    SpatialData data = read(CHAIN + ":a a sf:Point .");
    assertThat(data.relate(":a", ":c").possibleRelations()).isEmpty();
    assertThat(data.relate(":a", ":c").holds()).contains(TopologicalProperty.SF_WITHIN);
    assertThat(data.relate(":a", ":c").isComplete()).isFalse();
    assertThatThrownBy(() -> data.relate(":a", ":z"))
        .isInstanceOf(MereoException.class)
        .hasMessageContaining("unknown place :z");

    SpatialData dirty = read(CHAIN + ":a geo:sfDisjoint :c .");
    assertThat(dirty.relate(":a", ":c").isComplete()).isFalse();
    assertThat(lines(dirty.relate(":a", ":c").disputed()))
        .containsExactly("a.ttl:3 :a geo:sfDisjoint :c");
    assertThat(dirty.warnings().toString()).contains("in 1 conflict; see check()");
  }

  @Test
  void inferStreamsAndWritesTheSameTriples() throws IOException {
    SpatialData data = read(CHAIN);
    Set<TopologicalProperty> within = Set.of(TopologicalProperty.SF_WITHIN);
    List<Triple> triples = new ArrayList<>();
    data.infer(within, triples::add);
    assertThat(triples)
        .containsExactly(
            triple(":a geo:sfWithin :b"),
            triple(":a geo:sfWithin :c"),
            triple(":b geo:sfWithin :c"));
    for (Lang syntax : List.of(Lang.TURTLE, Lang.NT)) {
      StringWriter out = new StringWriter();
      data.infer(within, syntax, out);
      assertThat(RDFParser.fromString(out.toString(), syntax).toGraph().find().toList())
          .containsExactlyInAnyOrderElementsOf(triples);
    }
    assertThatThrownBy(() -> data.infer(within, Lang.RDFXML, new StringWriter()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aFailureToWriteIsAnIoException() throws IOException {
    SpatialData data = read(CHAIN);
    Writer closed = Writer.nullWriter();
    closed.close();
    for (Lang syntax : List.of(Lang.TURTLE, Lang.NT)) {
      assertThatThrownBy(() -> data.infer(SpatialData.CONTACT_PROPERTIES, syntax, closed))
          .isInstanceOf(IOException.class);
      assertThatThrownBy(() -> data.reduce().writeRest(syntax, closed))
          .isInstanceOf(IOException.class);
    }
    for (ReportFormat format : ReportFormat.values()) {
      assertThatThrownBy(() -> data.check().write(format, closed)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void reduceWritesAllButTheRedundantStatements() throws IOException {
    ReduceResult result = read(CHAIN + ":a geo:sfWithin :c ; :height 3 .").reduce();
    assertThat(result.redundant()).containsExactly(triple(":a geo:sfWithin :c"));
    StringWriter out = new StringWriter();
    result.writeRest(Lang.TURTLE, out);
    Model rest = RDFParser.fromString(out.toString(), Lang.TURTLE).toModel();
    assertThat(rest.isIsomorphicWith(model(CHAIN + ":a :height 3 ."))).isTrue();
  }

  @Test
  void readingOptionsApplyAndErrorsNameThem() throws IOException {
    Path table = Files.writeString(folder.resolve("a.dat"), "Zürich,within,Schweiz\n", ISO_8859_1);
    DataFiles files = DataFiles.of(table).withSyntax("csv");
    assertThatThrownBy(() -> Mereo.read(files))
        .isInstanceOf(MereoException.class)
        .hasMessageContainingAll("a.dat:1", "DataFiles.withEncoding(");
    assertThat(Mereo.read(files.withEncoding(ISO_8859_1)).relate("Zürich", "Schweiz").holds())
        .contains(TopologicalProperty.SF_WITHIN);
    Path ontology = Files.writeString(folder.resolve("a.ofn"), "Ontology(<urn:a>)");
    assertThatThrownBy(() -> Mereo.read(DataFiles.of(ontology)))
        .hasMessageContaining("needs mereo-owl");
    assertThatThrownBy(() -> Mereo.read(DataFiles.of(folder.resolve("none.ttl"))))
        .hasMessageEndingWith("none.ttl: no such file");
  }

  @Test
  void filesAndModelsBothCheckARepairAgainUnderRules() throws IOException {
    Path rule =
        Files.writeString(
            folder.resolve("r.rifps"),
            "Document(Prefix(e <http://example.org/>) Group(Forall ?a ?c (?a[<%s>->?c] :- ?c[e:capital->?a])))"
                .formatted(TopologicalProperty.SF_WITHIN.iri()));
    Options options = Options.defaults().withRules(rule);
    String returning =
        ":a geo:sfWithin :c . :c :capital :a . :b geo:sfContains :a, :d, :e ; geo:sfTouches :c .";
    SpatialData data = Mereo.read(DataFiles.of(turtle("a.ttl", returning)), options);
    CheckResult result = data.check().withRepair();
    assertThat(result.repair()).isEmpty();
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("no-repair");
    assertThatThrownBy(Mereo.over(model(returning), options)::repair)
        .isInstanceOf(MereoException.class)
        .hasMessageStartingWith("no repair was found: a conflict remains");
    assertThat(Mereo.over(model(":c :capital :a ; geo:sfTouches :a ."), options).repair())
        .containsExactly(statement(":c geo:sfTouches :a"));
    assertThatThrownBy(data::reduce).hasMessageContaining("Options.withRules");
  }

  @Test
  void aModelKeepsItsOptionsAndHasNoLines() throws IOException {
    Options options = Options.defaults().withMapping(":in", "sfWithin");
    CheckResult result =
        Mereo.read(Mereo.over(model(":a :in :b ; geo:sfTouches :b ."), options)).check();
    assertThat(result.conflicts().flatMap(conflict -> conflict.statements().stream()))
        .hasSize(3)
        .allMatch(statement -> statement.line().isEmpty());
    for (ReportFormat format : ReportFormat.values()) {
      StringWriter out = new StringWriter();
      result.withRepair().write(format, out);
      assertThat(out.toString()).contains(result.conflicts().findFirst().orElseThrow().toString());
    }
  }

  @Test
  void aPathIsNeverStandardInput() {
    assertThatThrownBy(() -> Mereo.read(DataFiles.of(Path.of("-")))).hasMessageStartingWith("./-");
  }
}
