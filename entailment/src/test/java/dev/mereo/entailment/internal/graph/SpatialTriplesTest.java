package dev.mereo.entailment.internal.graph;

import static dev.mereo.Examples.box;
import static dev.mereo.Examples.drawn;
import static dev.mereo.Examples.model;
import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import dev.mereo.rewrite.internal.rules.RewriteRules;
import dev.mereo.rif.internal.RuleSet;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.junit.jupiter.api.Test;

class SpatialTriplesTest {
  private static boolean holds(RuleSet rules, String statement) {
    String data =
        drawn("a", box(1, 1, 2, 2)) + drawn("b", box(0, 0, 3, 3)) + ":c geo:sfWithin :a .";
    GeometryLiteralCache literals = new GeometryLiteralCache();
    Reasoning reasoning =
        Reasoning.of(
            TripleFeed.of("model", model(data).getGraph()),
            new ReasonerConfiguration(List.of(), 0, literals));
    Triple triple = statement(statement).asTriple();
    return new SpatialTriples(reasoning, literals, () -> new RewriteRules(rules))
        .find(triple.getSubject(), triple.getPredicate(), triple.getObject())
        .hasNext();
  }

  @Test
  void theRulesAloneRelateTwoGeometries() {
    RuleSet all =
        RuleSet.read(
            List.of(
                Path.of(
                    "../rewrite/src/main/resources/dev/mereo/rewrite/internal/rules/geor.rifps")),
            GeoFunctions.registry(new FunctionRegistry(), new GeometryLiteralCache()),
            false);
    RuleSet fewer = all.without("http://www.opengis.net/def/rule/geosparql/sfWithin");
    assertThat(holds(all, ":a geo:sfWithin :b")).isTrue();
    assertThat(holds(fewer, ":a geo:sfWithin :b")).isFalse();
    assertThat(holds(fewer, ":b geo:sfContains :a")).isTrue();
    assertThat(holds(fewer, ":c geo:sfWithin :b")).isTrue();
  }
}
