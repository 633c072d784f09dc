package dev.mereo.calculus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologicalPropertyTest {
  @ParameterizedTest
  @CsvSource({
    "DC, sfDisjoint ehDisjoint rcc8dc",
    "EC, sfIntersects sfTouches ehMeet rcc8ec",
    "PO, sfIntersects sfOverlaps ehOverlap rcc8po",
    "TPP, sfIntersects sfWithin ehCoveredBy rcc8tpp",
    "NTPP, sfIntersects sfWithin ehInside rcc8ntpp",
    "TPPI, sfIntersects sfContains ehCovers rcc8tppi",
    "NTPPI, sfIntersects sfContains ehContains rcc8ntppi",
    "EQ, sfEquals sfIntersects sfWithin sfContains ehEquals rcc8eq",
    "TPP NTPP, sfIntersects sfWithin",
    "EC PO, sfIntersects"
  })
  void aPropertyHoldsWhenEveryPossibleBaseRelationMakesItTrue(String bases, String properties) {
    Relation relation =
        Relation.of(Arrays.stream(bases.split(" ")).map(Rcc8::valueOf).toArray(Rcc8[]::new));

    assertThat(TopologicalProperty.entailedBy(relation))
        .map(TopologicalProperty::localName)
        .containsExactly(properties.split(" "));
  }

  @Test
  void unknownIsNotFalseAndAContradictionEntailsNothing() {
    assertThat(TopologicalProperty.entailedBy(Relation.of(Rcc8.DC, Rcc8.EC))).isEmpty();
    assertThat(TopologicalProperty.entailedBy(Relation.EMPTY)).isEmpty();
  }

  @Test
  void theConverseIsInTheSameFamilyAndHasTheConverseRelation() {
    for (TopologicalProperty property : TopologicalProperty.values()) {
      assertThat(property.converse().family()).isEqualTo(property.family());
      assertThat(property.converse().relation()).isSameAs(property.relation().converse());
    }
  }

  @Test
  void propertiesAreFoundByTheirExactLocalName() {
    assertThat(TopologicalProperty.values()).hasSize(24);
    assertThat(TopologicalProperty.named("sfCrosses").map(TopologicalProperty::iri))
        .contains("http://www.opengis.net/ont/geosparql#sfCrosses");
    assertThat(TopologicalProperty.named("sfcrosses")).isEmpty();
  }
}
