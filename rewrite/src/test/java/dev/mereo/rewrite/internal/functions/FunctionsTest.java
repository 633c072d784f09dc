package dev.mereo.rewrite.internal.functions;

import static dev.mereo.rewrite.internal.functions.Queries.text;
import static dev.mereo.rewrite.internal.functions.Queries.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mereo.calculus.TopologicalProperty;
import java.util.Arrays;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The cases are in the tables beside this class, where SQUARE stands for a square of side 2. */
class FunctionsTest {
  private static String expand(String expression) {
    return expression.replace("SQUARE", "POLYGON((0 0, 2 0, 2 2, 0 2, 0 0))");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "relations.csv", delimiter = '|', quoteCharacter = '`')
  void exactlyTheseRelationsHold(String a, String b, String expected) {
    assertThat(
            Arrays.stream(TopologicalProperty.values())
                .map(TopologicalProperty::localName)
                .filter(name -> text(expand(":%s(%s, %s)".formatted(name, a, b))).equals("true")))
        .containsExactlyInAnyOrder(expected.split(" "));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "values.csv", delimiter = '|', quoteCharacter = '`')
  void givesExactly(String expression, String expected) {
    assertThat(text(expand(expression))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "measures.csv", delimiter = '|', quoteCharacter = '`')
  void measures(String expression, double expected, double percent) {
    assertThat(Double.parseDouble(text(expand(expression))))
        .isCloseTo(expected, withinPercentage(percent));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "errors.csv", delimiter = '|', quoteCharacter = '`')
  void aBadArgumentIsAnExpressionError(String expression) {
    assertThat(value(expand(expression))).isEmpty();
    assertThat(text("COALESCE(" + expand(expression) + ", 'caught')")).isEqualTo("caught");
  }

  @Test
  void theBaseRegistryIsKeptAndLeftAlone() {
    FunctionRegistry base = FunctionRegistry.get();
    FunctionRegistry ours = GeoFunctions.registry(base, new GeometryLiteralCache());
    assertThat(ours.isRegistered("http://www.w3.org/2005/xpath-functions#abs")).isTrue();
    assertThat(ours.isRegistered(GeoFunctions.NAMESPACE + "sfWithin")).isTrue();
    assertThat(base.isRegistered(GeoFunctions.NAMESPACE + "sfWithin")).isFalse();
  }

  @Test
  void namesTheRelationOfAFunction() {
    assertThat(GeoFunctions.relation(GeoFunctions.NAMESPACE + "rcc8ec"))
        .contains(TopologicalProperty.RCC8_EC);
    assertThat(GeoFunctions.relation(GeoFunctions.NAMESPACE + "relate")).isEmpty();
    assertThat(GeoFunctions.relation(TopologicalProperty.SF_WITHIN.iri())).isEmpty();
  }
}
