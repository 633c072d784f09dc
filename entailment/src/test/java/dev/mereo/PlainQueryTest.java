package dev.mereo;

import static dev.mereo.Examples.model;
import static dev.mereo.Examples.reasoned;
import static dev.mereo.Examples.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.Plan;
import org.apache.jena.sparql.engine.QueryEngineFactory;
import org.apache.jena.sparql.engine.QueryEngineRegistry;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.util.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A query that is handed to the store's own engine must be one to which reasoning adds nothing. */
class PlainQueryTest {
  private static final String DATA =
      """
      :basel a :Town ; :name 'Basel' ; :twin :miami ; geo:rcc8ntpp :europe ; :mayor :ann .
      :miami :nickname 'Magic City' ; :twin :nice ; :on (:bay) .
      :nickname rdfs:subPropertyOf :alias . :Town rdfs:subClassOf :Place . :mayor rdfs:range :Person .
      geo:sfWithin rdfs:subPropertyOf :near .
      """;

  /** Counts the queries that reach a store's own engine, and leaves them to the usual one. */
  private record Witness(DatasetGraph store, AtomicInteger queries) implements QueryEngineFactory {
    @Override
    public boolean accept(Query query, DatasetGraph dataset, Context context) {
      queries.addAndGet(dataset == store ? 1 : 0);
      return false;
    }

    @Override
    public boolean accept(Op op, DatasetGraph dataset, Context context) {
      return false;
    }

    @Override
    public Plan create(Query query, DatasetGraph dataset, Binding input, Context context) {
      throw new AssertionError("it accepts nothing");
    }

    @Override
    public Plan create(Op op, DatasetGraph dataset, Binding input, Context context) {
      throw new AssertionError("it accepts nothing");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      { :basel :name ?x }                                                       # true  # Basel
      { ?x a :Town FILTER(isIRI(?x)) }                                          # true  # basel
      { :basel :twin+ ?x MINUS { ?x :nickname ?n } }                            # true  # nice
      { ?x :twin* :miami }                                                      # true  # basel miami
      { :nice ^:twin/(:nickname|:name) ?x }                                     # true  # Magic City
      { :basel (:twin/:twin)+ ?x }                                              # false # nice
      { GRAPH ?g { ?x :name ?n } }                                              # true  # bern
      { ?x a :Place }                                                           # false # basel
      { ?x a :Person }                                                          # false # ann
      { :ann a ?x }                                                             # false # Person
      { ?x :alias ?n }                                                          # false # miami
      { :basel :near ?x }                                                       # false # basel europe
      { :europe ?x :basel FILTER(STRSTARTS(STR(?x), STR(geo:rcc8))) }           # false # rcc8ntppi
      { geo:hasGeometry rdfs:domain ?x }                                        # false # Feature
      { :Town rdfs:subClassOf ?x }                                              # false # Place Town
      { :basel :twin/:alias ?x }                                                # false # Magic City
      { :europe !(geo:sfEquals) ?x FILTER(?x = :basel) } LIMIT 1                # false # basel
      { ?x :twin ?y FILTER EXISTS { ?x a :Place } }                             # false # basel
      { ?x :twin ?y OPTIONAL { ?y :twin ?z FILTER EXISTS { ?y :alias ?a } } FILTER(BOUND(?z)) } # false # basel
      { ?x :twin ?y } ORDER BY (!EXISTS { ?x :alias ?a }) LIMIT 1               # false # miami
      { { SELECT (SUM(IF(EXISTS { ?t a :Place }, 1, 0)) AS ?x) { ?t :twin ?u } } } # false # 1
      { BIND(geof:dimension('POINT(1 1)'^^geo:wktLiteral) AS ?x) }              # false # 0
      { { SELECT (DATATYPE(geof:aggCentroid('POINT(1 1)'^^geo:wktLiteral)) AS ?x) { } } } # false # wktLiteral
      { :miami :on ?l . ?l <http://jena.apache.org/ARQ/listMEMBER> ?x }         # false # bay
      { GRAPH :other { ?x :title ?n } }                                         # false # bern
      { ?x :twin* ?x FILTER(?x = geo:Feature || false) }                        # false # Feature
      FROM :other { ?x :name ?n }                                               # false # bern
      """)
  void theStoreRunsItOnlyIfNothingIsLost(String pattern, boolean isPlain, String expected) {
    Dataset store = DatasetFactory.createTxnMem();
    store.getDefaultModel().add(model(DATA));
    store
        .getNamedModel("http://example.org/other")
        .add(model(":bern :name 'Bern' . :name rdfs:subPropertyOf :title ."));
    Witness witness = new Witness(store.asDatasetGraph(), new AtomicInteger());
    QueryEngineRegistry.addFactory(witness);
    try {
      assertThat(
              String.join(
                  " ",
                  select(Mereo.over(store), "SELECT ?x " + pattern.replace("MEMBER", "#member"))))
          .isEqualTo(expected);
      assertThat(witness.queries()).hasValue(isPlain ? 1 : 0);
    } finally {
      QueryEngineRegistry.removeFactory(witness);
    }
  }

  @Test
  void aLiteralInPlaceOfAPredicateMatchesNothing() {
    String query = "SELECT ?x { ?x :name ?p OPTIONAL { ?b ?p :miami . ?b :twin ?z } }";

    assertThat(select(reasoned(DATA), query)).containsExactly("basel");
  }

  @Test
  void aNewAxiomOrABoundSchemaEndsIt() {
    String query = "SELECT ?x { ?x :title ?n }";
    Model axiom = model(":name rdfs:subPropertyOf :title .");
    SpatialModel places = reasoned(DATA);

    assertThat(select(places, query)).isEmpty();
    assertThat(select(ModelFactory.createInfModel(Mereo.reasoner(), axiom, model(DATA)), query))
        .containsExactly("basel");
    places.add(axiom);
    assertThat(select(places, query)).containsExactly("basel");
  }

  @Test
  void aTimeOutStopsAPathThatMultiplies() {
    Model clique =
        model(
            IntStream.range(0, 14 * 14)
                .mapToObj(i -> ":n%d :p :n%d . ".formatted(i / 14, i % 14))
                .collect(Collectors.joining()));
    String query = Examples.PREFIXES + "ASK { :n0 (:p/:p/:p/:p/:p/:p/:z)+ ?x }";

    assertThatThrownBy(
            () ->
                QueryExecution.model(Mereo.over(clique))
                    .query(query)
                    .timeout(100, TimeUnit.MILLISECONDS)
                    .ask())
        .isInstanceOf(QueryCancelledException.class);
  }
}
