package dev.mereo.broker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.Mereo;
import dev.mereo.Warning;
import dev.mereo.fixtures.RandomQuery;
import dev.mereo.fixtures.SourceFixture;
import dev.mereo.servers.PlainFuseki;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.rdf.model.ModelFactory;
import org.junit.jupiter.api.Test;

/** Ontologies and facts that come as a dataset, and one broker for several queries. */
class LocalDataTest extends SourceFixture {
  private static Dataset dataset(String triples) {
    return DatasetFactory.create(ModelFactory.createModelForGraph(graph(triples)));
  }

  private static Query query(String patterns) {
    return QueryFactory.create(RandomQuery.PREFIXES + "SELECT ?x { " + patterns + " }");
  }

  private static List<String> names(QueryAnswer answer) {
    try (QueryExecution execution = answer.execution()) {
      return ResultSetFormatter.toList(execution.execSelect()).stream()
          .map(row -> row.getResource("x").getLocalName())
          .toList();
    }
  }

  private Path catalogue(String name, String url, String patterns) {
    return turtle(
        name,
        "[] <urn:mereo:url> '%s' ; <urn:mereo:answers> 'SELECT * { %s }' ."
            .formatted(url, patterns));
  }

  @Test
  void aDatasetIsCopiedAndNoQueryLeavesItsTriplesForTheNext() {
    String inns = PlainFuseki.serve(graph(":a a :Inn . :b a :Inn ; :stars 3 ."));
    String gyms = "dump=" + PlainFuseki.serve(graph(":g a :Gym ; :stars 1 .")) + "/get";
    Dataset local = dataset(":Inn rdfs:subClassOf :House . :c a :House ; :stars 5 .");
    Broker broker =
        Broker.read(
            List.of(
                catalogue("inns.ttl", inns, "?x a :Inn"), catalogue("gyms.ttl", gyms, "?x a :Gym")),
            Mereo.over(local));
    local.getDefaultModel().removeAll();
    QueryPlan houses = broker.plan(query("?x a :House"));

    assertThat(houses.locations()).containsExactly(inns);
    assertThat(names(houses.fetch())).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(names(broker.plan(query("{ ?x a :Gym } UNION { ?x a :Inn }")).fetch()))
        .containsExactlyInAnyOrder("a", "b", "g");
    assertThat(names(broker.plan(query("?x :stars ?n")).fetch())).containsExactly("c");
  }

  @Test
  void anAnswerWarnsOfConflictsBetweenTheFactsAndASource() {
    String places = PlainFuseki.serve(graph(":a geo:sfWithin :b ."));
    Path catalog = catalogue("catalog.ttl", places, "?x geo:sfWithin ?y");
    QueryAnswer answer =
        Broker.read(List.of(catalog), dataset(":a geo:sfDisjoint :b ."))
            .plan(query(":a geo:sfWithin ?x"))
            .fetch();

    assertThat(names(answer)).contains("b");
    assertThat(answer.warnings()).map(Warning::code).contains("incomplete");
  }

  @Test
  void containmentTakesADatasetAndNamesForTheQueries() {
    Containment containment =
        Containment.under(
            dataset(":Inn rdfs:subClassOf :House . :a geo:sfWithin :b ; geo:sfDisjoint :b ."));

    assertThat(containment.test(query("?x a :Inn"), query("?x a :House"), "inns", "houses"))
        .hasToString("yes: every answer of inns is an answer of houses");
    assertThat(containment.conflictCount()).isEqualTo(1);
  }
}
