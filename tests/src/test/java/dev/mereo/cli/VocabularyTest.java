package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VocabularyTest extends Workspace {
  @Test
  void subPropertyChainsCountInAnyFileAndAreListedInAConflict() {
    Path data = turtle("a.ttl", ":Bern :capitalOf :CH ; geo:sfDisjoint :CH .");
    Path schema =
        turtle(
            "z.ttl",
            """
            :in rdfs:subPropertyOf geo:sfWithin, :related .
            :capitalOf rdfs:subPropertyOf :cityOf . :cityOf rdfs:subPropertyOf :in, :capitalOf .
            """);

    assertThat(Run.mereo("check", "--format=json", data, schema).conflicts().get(0))
        .containsExactlyInAnyOrder(
            "Bern capitalOf CH",
            "Bern sfDisjoint CH",
            "capitalOf subPropertyOf cityOf",
            "cityOf subPropertyOf in",
            "in subPropertyOf sfWithin");
  }

  @Test
  void anAxiomInAConflictStaysInForce() {
    Run run =
        infer(
            ":in rdfs:subPropertyOf geo:sfWithin . :a :in :b ; geo:sfTouches :b . :x :in :y .",
            "--relations=sfWithin");

    assertThat(run.triples()).containsExactly("x sfWithin y");
  }

  @Test
  void onlyTheAxiomsThatAProofNeedsAreListed() {
    Run run =
        relate(":a", ":b", ":in rdfs:subPropertyOf geo:sfIntersects, geo:sfWithin . :a :in :b .");

    assertThat(run.because()).containsExactly("a in b", "in subPropertyOf sfWithin");
  }

  @Test
  void aPredicateWithContradictoryMeaningsIsAConflictWhereItIsUsed() {
    Run run = check(":odd rdfs:subPropertyOf geo:sfTouches, geo:sfWithin . :a :odd :b .");

    assertThat(run.conflicts().get(0))
        .containsExactlyInAnyOrder(
            "a odd b", "odd subPropertyOf sfTouches", "odd subPropertyOf sfWithin");
  }

  @Test
  void aSuperPropertyMeansNothing() {
    assertThat(
            infer(
                    "geo:sfWithin rdfs:subPropertyOf :near . :a :near :b . :x geo:sfWithin :y .",
                    "--relations=sfWithin")
                .triples())
        .containsExactly("x sfWithin y");
  }

  @Test
  void aSubPropertyOfSubPropertyOfStatesAxioms() {
    String data =
        ":a :in :b . :in :refines geo:sfWithin . :refines rdfs:subPropertyOf rdfs:subPropertyOf .";

    assertThat(relate(":a", ":b", data).because())
        .containsExactly("a in b", "in refines sfWithin", "refines subPropertyOf subPropertyOf");
  }

  @Test
  void aMappingReachesSubPropertiesAndIsListed() {
    Run run =
        check(
            ":a :cityOf :b ; <http://example.org/q?r=next> :b . :cityOf rdfs:subPropertyOf :in .",
            "--map",
            ":in=sfWithin",
            "--map",
            "http://example.org/q?r=next=rcc8ec");

    assertThat(run.conflicts().get(0)).hasSize(3).contains("cityOf subPropertyOf in");
    assertThat(
            Run.elements(Run.elements(run.json(), "conflicts").toList().get(0), "mappings")
                .map(m -> Run.field(m, "predicate")))
        .containsExactlyInAnyOrder("http://example.org/in", "http://example.org/q?r=next");
  }

  @Test
  void dataWithNothingSpatialIsAnErrorThatSuggestsAMapping() {
    Run run = check(":a :locatedIn :b ; :knows :c .");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("nothing to check", "--map 'http://example.org/locatedIn=sfWithin'")
        .doesNotContain("knows");
    assertThat(check(":a :knows :c .").err()).contains("--map");
  }

  @Test
  void whatLooksTopologicalButIsIgnoredGetsAWarning() {
    Run run =
        check(
            ":a geo:sfWithin :b ;\n geo:sfwithin :c ;\n geo:sfTouches 'France' .",
            "--map",
            ":typo=sfWithin");

    assertThat(run.status()).isZero();
    assertThat(run.warnings("unknown-property"))
        .singleElement()
        .asString()
        .contains("geo:sfwithin");
    assertThat(run.warnings("literal-object"))
        .singleElement()
        .asString()
        .contains("data.ttl:3", "geo:sfTouches");
    assertThat(run.warnings("unused-mapping")).singleElement().asString().contains(":typo");
  }
}
