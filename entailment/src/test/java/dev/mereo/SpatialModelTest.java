package dev.mereo;

import static dev.mereo.Examples.PREFIXES;
import static dev.mereo.Examples.ask;
import static dev.mereo.Examples.box;
import static dev.mereo.Examples.drawn;
import static dev.mereo.Examples.model;
import static dev.mereo.Examples.names;
import static dev.mereo.Examples.place;
import static dev.mereo.Examples.reasoned;
import static dev.mereo.Examples.select;
import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.rdf.model.InfModel;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.reasoner.ValidityReport;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.pfunction.library.assign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpatialModelTest {
  private static final String EUROPE =
      ":Paris geo:sfWithin :France . :France geo:sfWithin :Europe . :Spain geo:sfTouches :France . ";

  @Test
  void relatesAndExplains() {
    SpatialModel places = reasoned(EUROPE);
    assertThat(places.relation(place("Paris"), place("Europe")).bases())
        .containsExactly(Rcc8.TPP, Rcc8.NTPP, Rcc8.EQ);
    Explanation why = places.explain(place("Paris"), place("Europe"));
    assertThat(names(why.statements()))
        .containsExactly("Paris sfWithin France", "France sfWithin Europe");
    assertThat(why.holds())
        .containsExactly(TopologicalProperty.SF_INTERSECTS, TopologicalProperty.SF_WITHIN);
    assertThat(why.text())
        .isEqualTo("Paris is within France, which is within Europe, so Paris is within Europe.");
    assertThat(why.isComplete()).isTrue();
    assertThat(places.check().isConsistent()).isTrue();
  }

  @Test
  void knowsNothingOfStrangersAndGivesPointsNoRcc8() {
    SpatialModel places = reasoned(EUROPE + ":Tower a sf:Point ; geo:sfWithin :Paris .");
    assertThat(places.relation(place("Paris"), place("Atlantis"))).isEqualTo(Relation.UNIVERSAL);
    assertThat(places.explain(place("Paris"), place("Atlantis")).holds()).isEmpty();
    assertThat(places.relation(place("Tower"), place("France"))).isEqualTo(Relation.EMPTY);
    assertThat(places.explain(place("Tower"), place("France")).holds())
        .contains(TopologicalProperty.SF_WITHIN);
  }

  @Test
  void possibleRelationsAreAbsentForPointsAndStrangers() {
    SpatialModel places =
        reasoned(EUROPE + ":Tower a sf:Point ; geo:sfWithin :Paris . :Lyon geo:sfWithin :France .");
    assertThat(places.possibleRelations(place("Paris"), place("Europe")))
        .contains(Relation.of(Rcc8.TPP, Rcc8.NTPP, Rcc8.EQ));
    assertThat(places.possibleRelations(place("Paris"), place("Lyon")))
        .contains(Relation.UNIVERSAL);
    assertThat(places.explain(place("Paris"), place("Lyon")).isComplete()).isTrue();
    assertThat(places.possibleRelations(place("Tower"), place("France"))).isEmpty();
    assertThat(places.explain(place("Tower"), place("France")).possibleRelations()).isEmpty();
    assertThat(places.possibleRelations(place("Paris"), place("Atlantis"))).isEmpty();
    assertThat(places.possibleRelations(place("Atlantis"), place("Atlantis"))).isEmpty();
    assertThat(places.explain(place("Atlantis"), place("Paris")).isComplete()).isFalse();

    places.remove(Examples.statement(":Lyon geo:sfWithin :France"));
    assertThat(places.possibleRelations(place("Paris"), place("Lyon"))).isEmpty();
    assertThat(places.explain(place("Paris"), place("Lyon")).isComplete()).isFalse();
  }

  @Test
  void aConflictStaysLocal() {
    SpatialModel places =
        reasoned(EUROPE + ":Paris geo:sfWithin :Spain . :Lyon geo:sfWithin :France .");
    assertThat(places.check().conflicts())
        .singleElement()
        .satisfies(
            conflict ->
                assertThat(names(conflict.statements()))
                    .containsExactlyInAnyOrder(
                        "Paris sfWithin France", "Spain sfTouches France", "Paris sfWithin Spain"));
    assertThat(select(places, "SELECT ?x { :Paris geo:sfWithin ?x }"))
        .containsExactly("France", "Paris", "Spain");
    assertThat(select(places, "SELECT ?x { :Spain geo:sfContains ?x }")).containsExactly("Spain");
    assertThat(ask(places, ":Lyon geo:sfWithin :Europe")).isTrue();
    assertThat(places.explain(place("Lyon"), place("Europe")).isComplete()).isFalse();
  }

  @Test
  void theStatementsOfAConflictCanBeRemoved() {
    Model data = model(EUROPE + ":Paris geo:sfWithin :Spain .");
    SpatialModel places = Mereo.over(data);
    places.check().conflicts().get(0).statements().get(0).remove();
    assertThat(data.size()).isEqualTo(3);
    assertThat(places.check().isConsistent()).isTrue();
  }

  @Test
  void nothingToCheckIsNoPass() {
    SpatialModel places = reasoned(":Paris :locatedIn :France .");
    assertThatThrownBy(places::check)
        .isInstanceOf(MereoException.class)
        .hasMessageContaining("locatedIn");
    assertThat(places.validate().isClean()).isFalse();
    assertThat(select(places, "SELECT ?x { ?x ?p :France }")).containsExactly("Paris");
  }

  @Test
  void validatesAsAJenaReasoner() {
    Model data = model(EUROPE);
    InfModel inferred = ModelFactory.createInfModel(Mereo.reasoner(), data);
    assertThat(inferred.validate().isClean()).isTrue();
    inferred.add(statement(":Paris geo:sfWithin :Spain"));
    ValidityReport report = inferred.validate();
    assertThat(report.isValid()).isFalse();
    assertThat(report.getReports().next().getExtension()).isInstanceOf(Conflict.class);
    assertThat(report.getReports().next().getDescription()).contains("only touches");
  }

  @Test
  void takesASchemaApartFromTheData() {
    Model schema = model(":in rdfs:subPropertyOf geo:sfWithin .");
    InfModel inferred =
        ModelFactory.createInfModel(Mereo.reasoner(), schema, model(":a :in :b . :b :in :c ."));
    assertThat(ask(inferred, ":a geo:sfWithin :c")).isTrue();
    schema.removeAll();
    assertThat(ask(inferred, ":a geo:sfWithin :c")).isFalse();
  }

  @Test
  void reasonsFromPassingPremises() {
    SpatialModel places = reasoned(EUROPE);
    var within = statement(":Louvre geo:sfWithin :Europe");
    Model premises = model(":Louvre geo:sfWithin :Paris .");
    assertThat(
            places
                .listStatements(within.getSubject(), within.getPredicate(), null, premises)
                .toList())
        .contains(within);
    assertThat(places.contains(within)).isFalse();
  }

  @Test
  void followsChangesMadeOnEitherModelAndWritesNothing() {
    Model data = model(EUROPE);
    SpatialModel places = Mereo.over(data);
    assertThat(ask(places, ":Louvre geo:sfWithin :Europe")).isFalse();
    data.add(model(":Louvre geo:sfWithin :Paris ."));
    assertThat(ask(places, ":Louvre geo:sfWithin :Europe")).isTrue();
    places.remove(statement(":Paris geo:sfWithin :France"));
    places.add(statement(":Paris geo:sfWithin :Texas"));
    assertThat(select(places, "SELECT ?x { :Louvre geo:sfWithin ?x }"))
        .containsExactly("Louvre", "Paris", "Texas");
    assertThat(places.listStatements().toList()).hasSizeGreaterThan(100);
    assertThat(data.size()).isEqualTo(4);
    data.removeAll();
    assertThat(ask(places, "?x geo:sfWithin ?y")).isFalse();
  }

  @Test
  void followsAGraphThatReportsNoChanges() {
    Model part = model(":Aa geo:sfWithin :France .");
    SpatialModel places = Mereo.over(ModelFactory.createUnion(model(EUROPE), part));
    assertThat(ask(places, ":Aa geo:sfWithin :Europe")).isTrue();
    // The two names have the same hash code in Java.
    part.removeAll().add(statement(":BB geo:sfWithin :France"));
    assertThat(ask(places, ":Aa geo:sfWithin :Europe")).isFalse();
    assertThat(ask(places, ":BB geo:sfWithin :Europe")).isTrue();
  }

  @Test
  void followsAChangedGeometry() {
    Model data = model(drawn("a", box(1, 1, 2, 2)) + drawn("b", box(0, 0, 3, 3)));
    SpatialModel places = Mereo.over(data);
    assertThat(ask(places, ":a geo:rcc8ntpp :b")).isTrue();
    data.removeAll(place("aShape"), null, null)
        .add(statement(":aShape geo:asWKT " + box(3, 0, 4, 1)));
    assertThat(select(places, "SELECT ?p { :a ?p :b }"))
        .containsExactly("ehMeet", "rcc8ec", "sfIntersects", "sfTouches");
  }

  @Test
  void readsBlankNodesAndMappings() {
    Options options =
        Options.defaults()
            .withMapping(
                ResourceFactory.createProperty("http://example.org/in"),
                TopologicalProperty.SF_WITHIN);
    SpatialModel places = Mereo.over(model(":a :in [ :in :c ] ."), options);
    assertThat(select(places, "SELECT (COUNT(*) AS ?n) { :a geo:sfWithin ?x }"))
        .containsExactly("3");
    assertThat(names(places.explain(place("a"), place("c")).statements()))
        .hasSize(3)
        .endsWith("in subPropertyOf sfWithin");
  }

  @Test
  void ignoresTriplesThatAreNotRdf() {
    Model data = model(EUROPE + ":Paris geo:sfWithin 'France' .");
    Triple literal = statement(":Paris geo:sfWithin 'France'").asTriple();
    data.getGraph().add(literal.getObject(), literal.getPredicate(), literal.getSubject());
    assertThat(select(Mereo.over(data), "SELECT ?x { :Paris geo:sfWithin ?x }"))
        .containsExactly("Europe", "France", "France", "Paris");
  }

  @ParameterizedTest
  @CsvSource({"NONE, false, false", "RDFS, true, false", "ALL, true, true"})
  void entailsAsMuchAsAsked(Entailment level, boolean rdfs, boolean topology) {
    SpatialModel places = Mereo.over(model(EUROPE), Options.defaults().withEntailment(level));
    assertThat(ask(places, ":Paris a geo:SpatialObject")).isEqualTo(rdfs);
    assertThat(ask(places, ":Paris geo:sfWithin :Europe")).isEqualTo(topology);
    assertThat(
            ask(places, "FILTER geof:sfWithin(%s, %s)".formatted(box(1, 1, 2, 2), box(0, 0, 3, 3))))
        .isTrue();
  }

  @Test
  void refusesAToleranceThatIsNoShare() {
    assertThatIllegalArgumentException().isThrownBy(() -> Options.defaults().withTolerance(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.defaults().withTolerance(Double.NaN));
  }

  @Test
  void leavesOtherModelsAloneAndIsNotHiddenByPropertyFunctions() {
    PropertyFunctionRegistry rival = new PropertyFunctionRegistry();
    rival.put(TopologicalProperty.SF_WITHIN.iri(), assign.class);
    assertThat(
            QueryExecution.model(reasoned(EUROPE))
                .query(PREFIXES + "ASK { :Paris geo:sfWithin :Europe }")
                .set(ARQConstants.registryPropertyFunctions, rival)
                .ask())
        .isTrue();
    assertThat(rival.isRegistered(TopologicalProperty.SF_WITHIN.iri())).isTrue();
    assertThat(
            FunctionRegistry.get()
                .isRegistered("http://www.opengis.net/def/function/geosparql/sfWithin"))
        .isFalse();
  }

  @Test
  void wrappingAgainKeepsTheSchemaAndOptions() {
    InfModel inferred =
        ModelFactory.createInfModel(
            Mereo.reasoner(),
            model(":in rdfs:subPropertyOf geo:sfWithin ."),
            model(":a :in :b . :b :in :c ."));
    assertThat(Mereo.over(inferred).explain(place("a"), place("c")).statements()).hasSize(3);
    assertThat(
            Mereo.over(inferred, Options.defaults()).explain(place("a"), place("c")).statements())
        .hasSize(3);
  }
}
