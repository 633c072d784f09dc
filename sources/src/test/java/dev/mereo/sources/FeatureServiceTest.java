package dev.mereo.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.servers.GeoPackage;
import dev.mereo.servers.MapServer;
import dev.mereo.servers.MapServer.Layer;
import dev.mereo.servers.Web;
import dev.mereo.servers.Web.Answer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;

/** MapServer, which here gives three features at a time, in both versions of WFS. */
class FeatureServiceTest extends QueryFixture {
  private static final List<String> NAMES =
      List.of(
          "O'Neil <&> \"x\" (a)",
          "Zürich",
          "007",
          "a%b_c*",
          "[id]",
          " padded ",
          "back\\slash",
          "plain");

  private static MapServer stops;
  private static MapServer cities;

  @BeforeAll
  static void startServers(@TempDir Path shared) throws Exception {
    Path file = shared.resolve("stops.gpkg");
    try (GeoPackage data = new GeoPackage(file)) {
      data.addTable("stop", "id INTEGER, name TEXT, kind TEXT", 4326);
      data.addTable("city", "id INTEGER", 3035);
      for (int i = 0; i < NAMES.size(); i++) {
        data.add(
            "stop",
            new GeometryFactory(new PrecisionModel(), 4326)
                .createPoint(new Coordinate(-88 + i, 42.5)),
            i,
            NAMES.get(i),
            i < 2 ? "tram" : "bus");
      }
      data.add(
          "city",
          new GeometryFactory(new PrecisionModel(), 3035)
              .createPoint(new Coordinate(4552000, 3273000)),
          1);
    }
    stops = new MapServer(3, new Layer("stop", "POINT", file, "id", 4326));
    cities = new MapServer(3, new Layer("city", "POINT", file, "id", 3035));
  }

  private Path view(String version, Web.Script server, String maps) throws IOException {
    return mapping(
        "[] a mereo:WFS ; mereo:url '%s?map_hint=1' ; mereo:version '%s' ."
            .formatted(web(server).url(), version),
        maps);
  }

  private Path view(String version, Web.Script server) throws IOException {
    return view(version, server, map("stop", "id", "name", "geom"));
  }

  private static Web.Asked without(Web.Asked request, String... parameters) {
    Map<String, String> rest = new LinkedHashMap<>(request.parameters());
    rest.keySet().removeAll(List.of(parameters));
    return new Web.Asked(request.path(), rest, request.headers());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.1.0", "2.0.0"})
  void allPagesAreReadWithLongitudeFirst(String version) throws Exception {
    assertThat(rows(ask("SELECT * { ?s :geom ?w }", view(version, stops))))
        .hasSize(NAMES.size())
        .contains("stop_0 \"POINT(-88 42.5)\"", "stop_7 \"POINT(-81 42.5)\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.1.0", "2.0.0"})
  void boxesGoDownInTheAxisOrderOfTheSystem(String version) throws Exception {
    Path view = view(version, stops, map("stop", "id", "geom"));
    String near =
        "SELECT * { ?s :geom ?w FILTER(geof:metricDistance(?w, 'POINT(%s)'^^geo:wktLiteral) < 9000) }";
    Result stop = ask(near.formatted("-86 42.5"), view);

    assertThat(rows(stop)).containsExactly("stop_2 \"POINT(-86 42.5)\"");
    assertThat(requests(stop)).asString().contains("<gml:lowerCorner>42.4");
    assertThat(
            rows(
                ask(near.formatted("13.4 52.5"), view(version, cities, map("city", "id", "geom")))))
        .containsExactly(
            "city_1 \"<http://www.opengis.net/def/crs/EPSG/0/3035> POINT(3273000 4552000)\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.1.0", "2.0.0"})
  void anyTextIsFoundAndIdentifiersGoDown(String version) throws Exception {
    Path view = view(version, stops, map("stop", "gml:id", "name", "id"));
    try (Sources sources = Sources.open(view.toString())) {
      for (int i = 0; i < NAMES.size(); i++) {
        assertThat(
                sources.graphs().get(0).stream(
                    Node.ANY,
                    NodeFactory.createURI("http://example.org/name"),
                    NodeFactory.createLiteralString(NAMES.get(i))))
            .as(NAMES.get(i))
            .map(triple -> triple.getSubject().getURI())
            .containsExactly("http://example.org/stop_stop." + i);
      }
    }
    Result run = ask("SELECT ?n { <http://example.org/stop_stop.1> :name ?n }", view);
    assertThat(rows(run)).containsExactly("\"Zürich\"");
    assertThat(requests(run)).asString().contains("id=\"stop.1\"");
    assertThat(rows(ask("SELECT ?n { <http://example.org/stop_halt.1> :name ?n }", view)))
        .isEmpty();
    assertThat(rows(ask("SELECT ?n { ?s :id ?n FILTER(?n >= 6) }", view)))
        .containsExactlyInAnyOrder("6", "7");
  }

  /** WFS 1.1 has no start index, though MapServer takes one. */
  @Test
  void aServerWithNoIndexIsPagedBySortingOrElseRefused() throws Exception {
    String query = "SELECT * { ?s :name ?n }";

    assertThat(
            rows(
                ask(query, view("1.1.0", request -> stops.answer(without(request, "startIndex"))))))
        .hasSize(NAMES.size());
    Path kinds =
        view(
            "1.1.0",
            request -> stops.answer(without(request, "startIndex")),
            map("stop", "id", "kind"));
    assertThat(rows(ask("SELECT * { ?s :kind 'tram' }", kinds))).hasSize(2);
    assertThat(rows(ask("SELECT * { ?s :kind 'bus' }", kinds))).hasSize(6);
    assertRefused(
        () ->
            ask(
                query,
                view("1.1.0", request -> stops.answer(without(request, "startIndex", "filter")))),
        "neither by index nor by sorting");
  }

  @Test
  void failuresAreErrorsWithTheServersWords() throws Exception {
    String query = "SELECT * { ?s :name ?n }";
    String truncated =
        "<wfs:truncatedResponse><ExceptionReport><ExceptionText>disk gone</ExceptionText></ExceptionReport></wfs:truncatedResponse></wfs:FeatureC";

    for (String version : List.of("1.1.0", "2.0.0")) {
      Web.Script spoilt =
          request ->
              new Answer(
                  200,
                  "text/xml",
                  stops.answer(request.with("propertyName", unused -> "none")).body());
      assertRefused(
          () -> ask(query, view(version, spoilt)), "http://127.0.0.1", "GetFeature failed", "none");
    }
    assertRefused(
        () ->
            ask(
                query,
                view(
                    "2.0.0",
                    request ->
                        stops
                            .answer(request)
                            .edited(body -> body.replace("</wfs:FeatureC", truncated)))),
        "cut short: disk gone");
    assertRefused(
        () ->
            ask(
                query,
                view(
                    "2.0.0",
                    request ->
                        stops
                            .answer(request)
                            .edited(body -> body.replace("</wfs:FeatureCollection>", "")))),
        "cut short");
    assertRefused(
        () -> ask(query, view("2.0.0", stops, map("halt", "id"))),
        ":2: ",
        "'halt' is not one feature type; it has ms:stop");
    assertRefused(
        () ->
            ask(
                query,
                web(request -> stops.answer(request.with("query", unused -> "&service=WFS"))).url()
                    + "?service=WFS"),
        "give a mapping file");
  }
}
