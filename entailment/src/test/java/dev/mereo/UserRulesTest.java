package dev.mereo;

import static dev.mereo.Examples.ask;
import static dev.mereo.Examples.box;
import static dev.mereo.Examples.drawn;
import static dev.mereo.Examples.model;
import static dev.mereo.Examples.names;
import static dev.mereo.Examples.select;
import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.rdf.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserRulesTest {
  @TempDir Path folder;

  private Options rules(String group) throws IOException {
    String document =
        """
        Document(Prefix(ex <http://example.org/>) Prefix(geo <http://www.opengis.net/ont/geosparql#>) \
        Prefix(geof <http://www.opengis.net/def/function/geosparql/>) \
        Prefix(pred <http://www.w3.org/2007/rif-builtin-predicate#>) Prefix(func <http://www.w3.org/2007/rif-builtin-function#>) Group(
        """;
    return Options.defaults()
        .withRules(Files.writeString(folder.resolve("my.rifps"), document + group + "))"));
  }

  @Test
  void rulesAndTheReasonerFeedEachOther() throws IOException {
    Model data =
        model(
            ":a geo:sfWithin :b . :b geo:sfWithin :c . :c :annexedBy :d . :d geo:sfWithin :e . :e a :Empire .");
    SpatialModel places =
        Mereo.over(
            data,
            rules(
                """
                Forall ?x ?y ?z (?x[geo:sfWithin->?z] :- And(?x[geo:sfWithin->?y] ?y[ex:annexedBy->?z]))
                Forall ?x ?y (?x # ex:Subject :- And(?x[geo:sfWithin->?y] ?y # ex:Empire))
                """));
    assertThat(select(places, "SELECT ?x { ?x a :Subject }"))
        .containsExactly("a", "b", "c", "d", "e");
    assertThat(
            DerivationTest.leaves(places, statement(":c a :Subject").asTriple()).stream()
                .map(Examples::name))
        .contains("c annexedBy d", "d sfWithin e", "e type Empire");
    assertThat(data.size()).isEqualTo(5);
    data.remove(statement(":c :annexedBy :d"));
    assertThat(select(places, "SELECT ?x { ?x a :Subject }")).containsExactly("d", "e");
    assertThat(places.getDeductionsModel().size()).isEqualTo(2);
  }

  @Test
  void rulesCallGeometryFunctions() throws IOException {
    SpatialModel places =
        Mereo.over(
            model(
                drawn("big", box(0, 0, 5, 5))
                    + drawn("small", box(0, 0, 1, 1))
                    + drawn("bad", "'?'^^geo:wktLiteral")),
            rules(
                """
                Forall ?f ?g ?x (?f # ex:Large :- And(?f[geo:hasGeometry->?g] ?g[geo:asWKT->?x]
                  External(pred:numeric-greater-than(External(geof:metricArea(?x)) 100000000000))))
                """));
    assertThat(select(places, "SELECT ?x { ?x a :Large }")).containsExactly("big");
  }

  @Test
  void derivedStatementsAreChecked() throws IOException {
    SpatialModel places =
        Mereo.over(
            model(":a :capitalOf :b ; geo:sfDisjoint :b ."),
            rules("Forall ?x ?y (?x[geo:sfWithin->?y] :- ?x[ex:capitalOf->?y])"));
    assertThat(names(places.check().conflicts().get(0).statements()))
        .containsExactlyInAnyOrder("a sfWithin b", "a sfDisjoint b");
  }

  @Test
  void rulesThatNeverEndAreStopped() throws IOException {
    SpatialModel places =
        Mereo.over(
            model(":next rdfs:subPropertyOf :count . :a :count 0 ."),
            rules(
                "Forall ?n (ex:a[ex:next->External(func:numeric-multiply(External(func:numeric-add(?n 1)) 9))] :- ex:a[ex:count->?n])"));
    assertThatThrownBy(() -> ask(places, "?s :count 5"))
        .isInstanceOf(MereoException.class)
        .hasMessageContaining("my.rifps:2");
  }

  @Test
  void aBadRuleIsRefusedAtOnce() throws IOException {
    Options unsafe = rules("Forall ?x ?y (?x[ex:p->?y] :- ?x # ex:C)");
    assertThatThrownBy(() -> Mereo.reasoner(unsafe))
        .isInstanceOf(MereoException.class)
        .hasMessageContainingAll("my.rifps:2:", "?y");
  }

  @Test
  void topologyIsReadOnlyOnceTheFactsThatDecideDimensionsAreIn() throws IOException {
    SpatialModel places =
        Mereo.over(
            model(
                ":well geo:sfWithin :river . :river geo:sfWithin :park . :in rdfs:subPropertyOf geo:sfWithin ."),
            rules(
                """
                Forall ?a (?a[ex:in->ex:park] :- ?a[geo:sfWithin->ex:park])
                ex:river # <http://www.opengis.net/ont/sf#LineString>
                """));
    assertThat(select(places, "SELECT ?x { ?x :in :park }")).containsExactly("park", "river");
  }

  @Test
  void aConclusionGoesWithWhatItRestedOn() throws IOException {
    SpatialModel places =
        Mereo.over(
            model(
                drawn("zone", box(0, 0, 2, 2))
                    + ":f geo:hasGeometry [ geo:asWKT %s ] ; geo:sfTouches :sea ; :surveyed [ geo:asWKT %s ] ."
                        .formatted(box(0, 0, 1, 1), box(5, 5, 6, 6))),
            rules(
                """
                Forall ?f ?g (?f[geo:hasDefaultGeometry->?g] :- And(?f[ex:surveyed->?g] ex:sea[geo:sfTouches->?f]))
                Forall ?f ?g (?f[ex:risk->1] :- And(?f[ex:surveyed->?g] ?f[geo:sfWithin->ex:zone]))
                Forall ?f (?f[ex:premium->2] :- ?f[ex:risk->1])
                """));
    assertThat(ask(places, ":f geo:sfDisjoint :zone")).isTrue();
    assertThat(ask(places, ":f :risk|:premium ?any")).isFalse();
  }

  @Test
  void nothingIsDerivedFromAStatementInAConflict() throws IOException {
    SpatialModel places =
        Mereo.over(
            model(":a geo:sfWithin :b ; geo:sfDisjoint :b . :b geo:sfWithin :c ."),
            rules(
                "Forall ?x ?y ?z (?x[geo:sfWithin->?z] :- And(?x[geo:sfWithin->?y] ?y[geo:sfWithin->?z]))"));
    assertThat(ask(places, ":a geo:sfWithin :c")).isFalse();
    assertThat(places.check().conflicts()).hasSize(1);
  }

  @Test
  void aConclusionThatContradictsItsPremiseIsReported() throws IOException {
    SpatialModel places =
        Mereo.over(
            model(":a geo:rcc8tpp :b ."),
            rules("Forall ?x ?y (?x[geo:sfTouches->?y] :- ?x[geo:rcc8tpp->?y])"));
    assertThat(names(places.check().conflicts().get(0).statements()))
        .containsExactlyInAnyOrder("a rcc8tpp b", "a sfTouches b");
  }

  @Test
  void aLongRecursionThroughRdfsIsFollowed() throws IOException {
    String river =
        IntStream.range(0, 1100)
            .mapToObj(i -> ":r%d :flowsTo :r%d .".formatted(i, i + 1))
            .collect(Collectors.joining());
    SpatialModel places =
        Mereo.over(
            model(river + ":r0 a :Wet . :Downstream rdfs:subClassOf :Wet ."),
            rules("Forall ?a ?b (?b # ex:Downstream :- And(?a # ex:Wet ?a[ex:flowsTo->?b]))"));
    assertThat(select(places, "SELECT ?x { ?x a :Downstream }")).hasSize(1100);
  }

  @Test
  void aCallWithTooFewArgumentsIsRefused() throws IOException {
    Options slip =
        rules("Forall ?a ?x (?a # ex:C :- And(?a[geo:asWKT->?x] External(geof:sfWithin(?x))))");
    assertThatThrownBy(() -> Mereo.reasoner(slip))
        .hasMessageContainingAll("my.rifps:2:", "it takes 2");
  }
}
