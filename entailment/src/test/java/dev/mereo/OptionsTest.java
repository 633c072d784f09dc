package dev.mereo;

import static dev.mereo.Examples.model;
import static dev.mereo.Examples.place;
import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.ResourceFactory;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final Property IN = ResourceFactory.createProperty("http://example.org/in");

  private static List<Options> eachChange() {
    Options usual = Options.defaults();
    return List.of(
        usual,
        usual.withEntailment(Entailment.RDFS),
        usual.withTolerance(0),
        usual.withMapping(IN, TopologicalProperty.SF_WITHIN),
        usual.withMapping(IN, TopologicalProperty.SF_CONTAINS),
        usual.withPartition(place("Canton")),
        usual.withKnownVocabularies(false),
        usual.withReified(true),
        usual.withLatLong(true),
        usual.withRules(Path.of("a.rifps")),
        usual.withRemoteImports(true));
  }

  @Test
  void everyOptionCountsInEqualsAndShowsInToString() {
    assertThat(eachChange())
        .isEqualTo(eachChange())
        .hasSameHashCodeAs(eachChange())
        .doesNotHaveDuplicates();
    assertThat(eachChange().stream().map(Options::toString)).doesNotHaveDuplicates();
    assertThat(Options.defaults().withReified(true).withReified(false))
        .isEqualTo(Options.defaults())
        .hasToString(Options.defaults().toString());
  }

  @Test
  void aMeaningIsTheSameHoweverItIsSpelt() {
    assertThat(Options.defaults().withMapping("<" + IN + ">", "^geo:sfContains"))
        .isEqualTo(Options.defaults().withMapping(IN, TopologicalProperty.SF_WITHIN));
    assertThatThrownBy(() -> Options.defaults().withMapping(":in", "within"))
        .isInstanceOf(MereoException.class)
        .hasMessageContaining("'within' is not one of the 24 properties");
  }

  @Test
  void everyRelationSurvivesAsAMapping() {
    Model data = model(":a :in :b .");
    Rcc8[] bases = Rcc8.values();
    for (int set = 1; set < 1 << bases.length; set++) {
      int bits = set;
      Relation relation =
          Relation.of(
              IntStream.range(0, bases.length)
                  .filter(i -> (bits >> i & 1) == 1)
                  .mapToObj(i -> bases[i])
                  .toArray(Rcc8[]::new));
      SpatialModel places = Mereo.over(data, Options.defaults().withRelation(IN, relation));
      assertThat(places.possibleRelations(place("a"), place("b"))).contains(relation);
    }
  }

  @Test
  void namesMayUseThePrefixesOfAModel() {
    Options options = Options.defaults().withMapping(":in", "sfWithin").withPartition(":Canton");
    SpatialModel places = Mereo.over(model(":a :in :b ; a :Canton . :b a :Canton ."), options);
    assertThat(places.contains(statement(":in rdfs:subPropertyOf geo:sfWithin"))).isTrue();
    assertThat(places.check().conflicts()).hasSize(1);
  }

  @Test
  void messagesNameCallsAndNoFlags() {
    assertThatThrownBy(() -> Mereo.over(model(":a :locatedIn :b .")).check())
        .hasMessageContaining("Options.withMapping(\"http://example.org/locatedIn\", \"sfWithin\")")
        .hasMessageNotContaining("--");
    Model data =
        model(
            ":a geo:sfWithin :b ; <http://www.w3.org/2003/01/geo/wgs84_pos#lat_long> '1,1' ."
                + "<< :b geo:sfWithin :c >> :since 1990 .");
    Options options =
        Options.defaults().withMapping(IN, TopologicalProperty.SF_WITHIN).withPartition(":T");
    assertThat(Mereo.over(data, options).check().warnings().toString())
        .contains(
            "Options.withMapping names",
            "Options.withPartition names",
            "add Options.withLatLong(true)",
            "add Options.withReified(true)")
        .doesNotContain("--");
  }
}
