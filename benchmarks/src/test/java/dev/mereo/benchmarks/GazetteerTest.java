package dev.mereo.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.benchmarks.data.Change;
import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.sparql.exec.UpdateExec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sample or an edit that lost triples would make both sides agree on the wrong data. */
class GazetteerTest {
  private static final String PLACES =
      """
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX gn: <http://www.geonames.org/ontology#>
      PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
      PREFIX : <http://example.org/world/>
      :A a :Country ; gn:neighbour :B ;
        geo:hasGeometry [ geo:asWKT "POLYGON((0 0,4 0,4 4,0 4,0 0))"^^geo:wktLiteral ] .
      :B a :Country .
      :north a :Admin1 ; gn:parentFeature :A .
      :town a :City ; rdfs:label "The \\"Town\\"" ; gn:parentFeature :north ; gn:parentCountry :A ;
        geo:hasGeometry [ geo:asWKT "POINT(1 3)"^^geo:wktLiteral ] .
      """;

  @TempDir Path folder;
  private Graph graph;
  private Gazetteer gazetteer;

  @BeforeEach
  void read() throws IOException {
    Path file = Files.writeString(folder.resolve("places.ttl"), PLACES);
    graph = RDFDataMgr.loadGraph(file.toString());
    gazetteer = Gazetteer.read(List.of(file));
  }

  @Test
  void theUpdatesOfSomeChangesGiveWhatIsWrittenAfterThem() throws IOException {
    Place town = gazetteer.get("town");
    List<Change> changes =
        List.of(
            Change.of(town, town.at(2, 2).with(List.of(new Place.Link(Place.Link.PARENT, "B")))),
            new Change(Optional.empty(), Optional.of(town.named("village"))),
            new Change(Optional.of(gazetteer.get("A")), Optional.empty()));

    changes.stream()
        .flatMap(change -> change.operations().stream())
        .forEach(text -> UpdateExec.dataset(graph).update(gazetteer.prefixes() + text).execute());

    Path written = gazetteer.after(changes).write(folder.resolve("after.ttl"));
    assertThat(RDFDataMgr.loadGraph(written.toString()).isIsomorphicWith(graph)).isTrue();
  }

  @Test
  void aSampleHasThePartsOfItsWholesAndNoLinkToAnyOther() {
    Gazetteer sample = gazetteer.within(Set.of("A"));

    assertThat(sample.places()).extracting(Place::name).containsExactly("A", "north", "town");
    assertThat(sample.pairs(true)).hasSize(3);
    assertThat(sample.pairs(false)).isEmpty();
  }

  @Test
  void copiesOfATownLieNearItAndHaveItsParents() {
    Place town = gazetteer.get("town");

    assertThat(gazetteer.withPointsTimes(10).places())
        .filteredOn(Place::isPoint)
        .allMatch(copy -> copy.links().equals(town.links()))
        .allMatch(copy -> copy.point().distance(town.point()) < 0.02)
        .extracting(Place::point)
        .hasSize(10)
        .doesNotHaveDuplicates();
  }
}
