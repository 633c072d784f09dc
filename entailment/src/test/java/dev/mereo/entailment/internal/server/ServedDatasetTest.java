package dev.mereo.entailment.internal.server;

import static dev.mereo.Examples.PREFIXES;
import static dev.mereo.Examples.box;
import static dev.mereo.Examples.drawn;
import static dev.mereo.Examples.statement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.Entailment;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.graph.SpatialReasoner;
import dev.mereo.entailment.internal.version.OverlayDataset;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.mem2.GraphMem2Fast;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServedDatasetTest {
  private static final ReasonerSetup SETUP =
      new ReasonerSetup(
          new ReasonerConfiguration(List.of(), 0.01, new GeometryLiteralCache()),
          Entailment.ALL,
          List.of(),
          false);
  private static final String LAND =
      ":a geo:sfWithin :b . :b geo:sfTouches :c . :b geo:sfWithin :e . ";

  static Stream<DatasetGraph> stores() {
    return Stream.of(
        DatasetGraphFactory.createTxnMem(),
        new OverlayDataset(DatasetGraphFactory.create()),
        DatabaseMgr.createDatasetGraph(),
        DatasetGraphFactory.create());
  }

  private static ServedDataset serve(DatasetGraph store, String data, boolean isGuarded) {
    update(store, "INSERT DATA { " + data + " }");
    ServedDataset served = new ServedDataset(store, SETUP, isGuarded);
    served.prepare();
    return served;
  }

  private static void update(DatasetGraph dataset, String update) {
    Txn.executeWrite(
        dataset, () -> UpdateExec.dataset(dataset).update(PREFIXES + update).execute());
  }

  private static boolean holds(DatasetGraph dataset, String pattern) {
    return Txn.calculateRead(
        dataset,
        () -> QueryExec.dataset(dataset).query(PREFIXES + "ASK { " + pattern + " }").ask());
  }

  private static boolean isRevised(ServedDataset served) {
    return Txn.calculateRead(served, () -> served.reasoning(List.of()).rereadPlaces().isPresent());
  }

  @ParameterizedTest
  @MethodSource("stores")
  void smallUpdatesShowAtOnceWithNoNewPass(DatasetGraph store) {
    ServedDataset served =
        serve(store, LAND + drawn("e", box(0, 0, 9, 9)) + drawn("f", box(20, 0, 30, 9)), true);
    assertThat(isRevised(served)).isFalse();
    update(served, "INSERT DATA { :z geo:sfWithin :a . GRAPH :other { :a geo:sfDisjoint :b } }");
    assertThat(holds(served, ":z geo:sfWithin :e ; geo:sfDisjoint :f")).isTrue();
    update(
        served,
        "DELETE WHERE { :fShape geo:asWKT ?old } ; INSERT DATA { :fShape geo:asWKT %s }"
            .formatted(box(-1, -1, 30, 30)));
    assertThat(holds(served, ":z geo:rcc8ntpp :f . :e geo:rcc8ntpp :fShape")).isTrue();
    update(served, "DELETE DATA { :a geo:sfWithin :b }");
    assertThat(holds(served, ":z geo:sfWithin :e")).isFalse();
    assertThatThrownBy(() -> update(served, "INSERT DATA { :c geo:sfWithin :b }"))
        .hasMessageContaining("only touches");
    assertThat(holds(served, ":c geo:sfWithin :b")).isFalse();
    assertThat(isRevised(served)).isTrue();
    assertThat(Txn.calculateRead(served, () -> served.getDefaultGraph().find().toList()))
        .hasSize(7);
    served.close();
  }

  @ParameterizedTest
  @MethodSource("stores")
  void aWriteThatBypassesItIsStillSeen(DatasetGraph store) {
    ServedDataset served = serve(store, LAND, false);
    update(store, "INSERT DATA { :z geo:sfWithin :a }");
    update(served, "INSERT DATA { :y geo:sfWithin :z }");
    assertThat(holds(served, ":y geo:sfWithin :e")).isTrue();
  }

  @Test
  void anotherMemberOfTwoClashingRestrictionsIsRefused() {
    String data =
        """
        :InB rdfs:subClassOf [ <%1$sonProperty> geo:sfWithin ; <%1$shasValue> :b ] .
        :InC rdfs:subClassOf [ <%1$sonProperty> geo:sfWithin ; <%1$shasValue> :c ] .
        :x a :InB , :InC . :y a :InB .
        """
            .formatted("http://www.w3.org/2002/07/owl#");
    ServedDataset served = serve(DatasetGraphFactory.createTxnMem(), LAND + data, true);
    assertThatThrownBy(() -> update(served, "INSERT DATA { :y a :InC }"))
        .isInstanceOf(RefusedUpdate.class);
  }

  @ParameterizedTest
  @MethodSource("stores")
  void dirtyDataCanBeMendedButNotMadeWorse(DatasetGraph store) {
    ServedDataset served =
        serve(store, LAND + ":a geo:sfWithin :c ; geo:sfDisjoint :e , :b .", true);
    update(served, "INSERT DATA { :x geo:sfWithin :y }");
    assertThatThrownBy(() -> update(served, "INSERT DATA { :x geo:sfDisjoint :y }"))
        .isInstanceOf(RefusedUpdate.class);
    // This brings two longer conflicts to light.
    update(served, "DELETE DATA { :a geo:sfDisjoint :b }");
    assertThat(Txn.calculateRead(served, () -> served.reasoning(List.of()).conflictCount()))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("stores")
  void aRepairedConflictCannotComeBack(DatasetGraph store) {
    ServedDataset served =
        serve(
            store,
            ":pt geo:asWKT 'POINT(1 1)'^^geo:wktLiteral . :a geo:rcc8ntpp :b ; geo:sfDisjoint :b .",
            true);
    update(served, "DELETE DATA { :a geo:sfDisjoint :b }");
    assertThatThrownBy(() -> update(served, "INSERT DATA { :a geo:sfDisjoint :b }"))
        .isInstanceOf(RefusedUpdate.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"geo:hasMetricArea 5.50", "geo:hasMetricArea 5e0", "geo:dimension 01"})
  void theGuardSeesThroughTheSpellingOfNumbers(String attribute) {
    ServedDataset served =
        serve(DatabaseMgr.createDatasetGraph(), ":s geo:asWKT " + box(0, 0, 1, 1), true);
    assertThatThrownBy(() -> update(served, "INSERT DATA { :s " + attribute + " }"))
        .isInstanceOf(RefusedUpdate.class);
  }

  @ParameterizedTest
  @MethodSource("stores")
  void aGeometryInAConflictCanBeEditedButNotIntoAnother(DatasetGraph store) {
    ServedDataset served =
        serve(
            store,
            drawn("x", box(0, 0, 4, 4))
                + drawn("y", box(3, 0, 9, 9))
                + drawn("z", box(5, 1, 6, 2))
                + ":y geo:sfContains :x, :z .",
            true);
    String redraw =
        "DELETE WHERE { :yShape geo:asWKT ?old } ; INSERT DATA { :yShape geo:asWKT %s }";
    update(served, redraw.formatted(box(2, 0, 9, 9)));
    assertThatThrownBy(() -> update(served, redraw.formatted(box(0, 0, 4, 9))))
        .hasMessageContaining("z");
  }

  @Test
  void aConflictThatARuleDerivesIsRefusedEvenBesideAnOldOne(@TempDir Path folder)
      throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("my.rifps"),
            "Forall ?a ?b (?a[<%s>->?b] :- ?b[<http://example.org/capital>->?a])"
                .formatted(TopologicalProperty.SF_WITHIN.iri()));
    DatasetGraph store = DatasetGraphFactory.createTxnMem();
    update(store, "INSERT DATA { :m geo:sfDisjoint :n ; geo:sfTouches :n }");
    ServedDataset served =
        new ServedDataset(
            store,
            new ReasonerSetup(SETUP.configuration(), Entailment.ALL, List.of(rules), false),
            true);
    update(served, "INSERT DATA { :o :capital :p }");
    assertThatThrownBy(() -> update(served, "INSERT DATA { :n :capital :m }"))
        .isInstanceOf(RefusedUpdate.class);
  }

  @ParameterizedTest
  @MethodSource("stores")
  void aRefusalRestoresThePrefixes(DatasetGraph store) {
    ServedDataset served = serve(store, LAND, true);
    Txn.executeWrite(served, () -> served.prefixes().add("old", "urn:old:"));
    Runnable put =
        () -> {
          served
              .getDefaultGraph()
              .getPrefixMapping()
              .clearNsPrefixMap()
              .setNsPrefix("new", "urn:new:");
          served.getDefaultGraph().add(statement(":a geo:sfDisjoint :b").asTriple());
        };
    assertThatThrownBy(() -> Txn.executeWrite(served, put)).isInstanceOf(RefusedUpdate.class);
    assertThat(Txn.calculateRead(store, () -> store.prefixes().getMappingCopy()))
        .containsOnlyKeys("old");
  }

  @Test
  void theUnionGraphTakesNoWrites() {
    ServedDataset served = serve(DatabaseMgr.createDatasetGraph(), LAND, false);
    assertThatThrownBy(
            () -> update(served, "INSERT DATA { GRAPH <urn:x-arq:UnionGraph> { :a :b :c } }"))
        .hasMessageContaining("union");
  }

  @Test
  void aDeletionThatMakesAConflictIsRefused() {
    ServedDataset served =
        serve(
            DatasetGraphFactory.createTxnMem(),
            ":q a sf:Point ; geo:sfWithin :m ; geo:sfTouches :a . :m a sf:LineString ; geo:sfWithin :a .",
            true);
    assertThatThrownBy(() -> update(served, "DELETE DATA { :m a sf:LineString }"))
        .isInstanceOf(RefusedUpdate.class);
  }

  @Test
  void graphsAreGuardedTogetherWhereTheUnionIsTheDefault() {
    String other = "INSERT DATA { GRAPH :h { :a geo:sfDisjoint :b } }";
    update(serve(DatabaseMgr.createDatasetGraph(), "GRAPH :g { " + LAND + "}", true), other);
    DatasetGraph store = DatabaseMgr.createDatasetGraph();
    store.getContext().set(TDB2.symUnionDefaultGraph, true);
    ServedDataset served = serve(store, "GRAPH :g { " + LAND + "}", true);
    assertThatThrownBy(() -> update(served, other)).isInstanceOf(RefusedUpdate.class);
  }

  @Test
  void anIndexFollowsChangedGeometries() {
    String points =
        IntStream.range(0, 30)
            .mapToObj(i -> drawn("p" + i, "'POINT(%d 0)'^^geo:wktLiteral".formatted(i)))
            .collect(Collectors.joining());
    ServedDataset served = serve(DatasetGraphFactory.createTxnMem(), points, false);
    String inBox = "?g geo:asWKT ?x FILTER geof:sfWithin(?x, %s)".formatted(box(0, 5, 9, 9));
    assertThat(holds(served, inBox)).isFalse();
    update(served, "INSERT DATA { :g geo:asWKT 'POINT(1 6)'^^geo:wktLiteral }");
    assertThat(holds(served, inBox)).isTrue();
    update(served, "DELETE WHERE { :g ?p ?o }");
    assertThat(holds(served, inBox)).isFalse();
  }

  @Test
  void anAbortStopsTheReasoningThatAQuerySetOff() {
    AtomicInteger reads = new AtomicInteger();
    List<QueryExec> running = new ArrayList<>();
    GraphMem2Fast data =
        new GraphMem2Fast() {
          @Override
          public ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
            return super.graphBaseFind(pattern)
                .filterKeep(
                    triple -> {
                      if (reads.incrementAndGet() == 100) {
                        running.get(0).abort();
                      }
                      return true;
                    });
          }
        };
    IntStream.range(0, 1000)
        .forEach(i -> data.add(statement(":p%d geo:sfWithin :p%d".formatted(i, i + 1)).asTriple()));
    ReasonedGraph reasoned = new SpatialReasoner(SETUP).bind(data);
    String query = PREFIXES + "ASK { :p0 geo:sfWithin :p1000 }";
    running.add(QueryExec.graph(reasoned).query(query).build());
    assertThatThrownBy(running.get(0)::ask).isInstanceOf(QueryCancelledException.class);
    assertThat(reads).hasValue(100);
    assertThatThrownBy(() -> Cancellation.during(() -> true, reasoned::reasoning))
        .isInstanceOf(CancellationException.class);
    assertThat(QueryExec.graph(reasoned).query(query).ask()).isTrue();
  }
}
