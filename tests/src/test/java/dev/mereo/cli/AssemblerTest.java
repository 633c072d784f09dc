package dev.mereo.cli;

import static dev.mereo.cli.Client.NAMESPACE;
import static dev.mereo.cli.Client.PREFIXES;
import static dev.mereo.cli.Client.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.entailment.internal.server.RefusedUpdate;
import org.apache.jena.assembler.Assembler;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Dataset;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.system.Txn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
  private static final String IN_MEMORY = "mereo:dataset [ a ja:MemoryDataset ] ; ";

  private static DatasetGraph assemble(String properties) {
    String description =
        StockFusekiTest.CONFIGURATION_PREFIXES
            + ":ds a mereo:ReasonedDataset ; "
            + properties
            + " .";
    Object dataset =
        Assembler.general()
            .open(
                RDFParser.fromString(description, Lang.TTL)
                    .toModel()
                    .getResource(NAMESPACE + "ds"));
    return ((Dataset) dataset).asDatasetGraph();
  }

  private static void insert(DatasetGraph dataset, String triples) {
    Txn.executeWrite(
        dataset,
        () ->
            UpdateExec.dataset(dataset)
                .update(PREFIXES + "INSERT DATA {" + triples + "}")
                .execute());
  }

  @Test
  void oneDescriptionGivesOneDataset() {
    DatasetGraph dataset = assemble(IN_MEMORY + "mereo:timeout '2m'");
    assertThat(assemble(IN_MEMORY + "mereo:timeout '2m'") == dataset).isTrue();
    assertThat(dataset.getContext().getAsString(ARQ.queryTimeout)).isEqualTo("120000");
    assertThat(assemble(IN_MEMORY + "mereo:timeout 3") == dataset).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"all, true", "none, false"})
  void entailmentDecidesWhatQueriesSee(String level, boolean isInferred) {
    DatasetGraph dataset = assemble(IN_MEMORY + "mereo:entailment '" + level + "'");
    insert(dataset, ":a geo:sfWithin :b");
    String query = PREFIXES + "ASK { :b geo:sfContains :a }";
    assertThat(Txn.calculateRead(dataset, () -> QueryExec.dataset(dataset).query(query).ask()))
        .isEqualTo(isInferred);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          mereo:partition :T          ; :a a :T . :b a :T . :a geo:sfOverlaps :b
          mereo:reified true          ; :a geo:sfTouches :b . << :a geo:sfWithin :b >> :since 1990
          mereo:latLong true          ; :a <http://www.w3.org/2003/01/geo/wgs84_pos#lat_long> '1,1' . :a geo:sfEquals :b . :b geo:asWKT 'POINT(2 2)'
          """)
  void anOptionLetsTheGuardSeeMore(String option, String triples) {
    assertThatThrownBy(() -> insert(assemble(IN_MEMORY + "mereo:guard true ; " + option), triples))
        .isInstanceOf(RefusedUpdate.class);
    insert(assemble(IN_MEMORY + "mereo:guard true"), triples);
  }

  @Test
  void knownVocabulariesCanBeTurnedOffAndAMappingCanBeASet() {
    String triples = ":a <https://schema.org/containedInPlace> :b ; :apart :b";
    String guarded =
        IN_MEMORY
            + "mereo:guard true ; mereo:map [ mereo:predicate :apart ; mereo:property 'dc|ec' ]";
    insert(assemble(guarded + " ; mereo:knownVocabularies false"), triples);
    assertThatThrownBy(() -> insert(assemble(guarded), triples)).isInstanceOf(RefusedUpdate.class);
  }

  @Test
  void toleranceDecidesWhatTheGuardRefuses() {
    String overhang = square(":a", 0, 10) + square(":b", 1, 20) + ":a geo:sfWithin :b";
    insert(assemble(IN_MEMORY + "mereo:guard true ; mereo:tolerance '25%'"), overhang);
    assertThatThrownBy(() -> insert(assemble(IN_MEMORY + "mereo:guard true"), overhang))
        .isInstanceOf(RefusedUpdate.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mereo:gaurd true                  | <urn:mereo:gaurd> is unknown
          mereo:guard "yes"                 | mereo:guard: 'yes' is not true or false
          mereo:remoteImports true, false   | mereo:remoteImports is given more than once
          mereo:tolerance 5                 | mereo:tolerance: '5' is not a share
          mereo:timeout "soon"              | mereo:timeout: 'soon' is not a time
          mereo:entailment "owl"            | 'owl' is not none, rdfs or all
          mereo:rules "none.rifps"          | none.rifps
          mereo:rules :rules                | is not a local file
          mereo:map "in=sfWithin"           | mereo:map: write [ mereo:predicate
          mereo:map [ mereo:predicate :in ; mereo:property geo:in ] | not one of the 24
          """)
  void aBadPropertyIsNamed(String property, String message) {
    assertThatThrownBy(() -> assemble(IN_MEMORY + property))
        .hasMessageContaining(message)
        .satisfies(failure -> assertThat(failure.getStackTrace()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mereo:guard false                    | mereo:dataset is missing
          mereo:dataset :other                 | is not a dataset with an rdf:type
          mereo:dataset [ a ja:MemoryModel ]   | is not a dataset
          mereo:dataset :ds                    | leads back to this dataset
          """)
  void aBadBaseIsNamed(String properties, String message) {
    assertThatThrownBy(() -> assemble(properties)).hasMessageContaining(message);
  }
}
