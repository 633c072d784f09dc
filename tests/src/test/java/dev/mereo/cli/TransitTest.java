package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.servers.MapServer;
import dev.mereo.servers.MapServer.Layer;
import dev.mereo.servers.Postgis;
import dev.mereo.servers.Web;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example of Zhao, Zhang, Wei and Peng (2008), across a database and a WFS. */
class TransitTest extends SourceWorkspace {
  private static final Path EXAMPLE = Path.of("examples/transit");

  private Object[] arguments;

  private void start(boolean isPostgres) throws Exception {
    Web wfs =
        web(
            new MapServer(
                100,
                new Layer("stop", "POINT", EXAMPLE.resolve("stop.geojson"), "sid", 4326),
                new Layer("link", "LINE", EXAMPLE.resolve("link.geojson"), "lid", 4326)));
    Path timetable = EXAMPLE.resolve("timetable.ttl");
    if (isPostgres) {
      String url = Postgis.with(Files.readString(EXAMPLE.resolve("timetable.sql")));
      timetable =
          file("timetable.ttl", Files.readString(timetable).replace("timetable.sqlite", url));
    }
    Path network =
        file(
            "network.ttl",
            Files.readString(EXAMPLE.resolve("network.ttl"))
                .replace("http://127.0.0.1:8080/wfs", wfs.url()));
    arguments =
        new Object[] {
          "--source",
          timetable,
          "--source",
          network,
          "--rules",
          EXAMPLE.resolve("rules.rifps"),
          EXAMPLE.resolve("ontology.ttl"),
          "--explain"
        };
  }

  private Run query(Object query) {
    return Run.mereo(
        Stream.concat(
                Stream.of("query", "--results=tsv", "--query", query), Arrays.stream(arguments))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theThreeQueriesHaveThePapersAnswers(boolean isPostgres) throws Exception {
    start(isPostgres);
    Run summit = query(EXAMPLE.resolve("q1.rq"));
    Run address = query(EXAMPLE.resolve("q2.rq"));

    assertThat(rows(summit))
        .containsExactlyInAnyOrder(
            "\"LINESTRING(-88 42, -88 43)\"", "\"LINESTRING(-88 43, -87 43)\"");
    assertThat(requests(summit))
        .anyMatch(
            line ->
                line.matches(
                    ".*SELECT t.* FROM route t0, pattern t1, linksequence t2 WHERE .* with 'Summit' -> 2 rows"))
        .anyMatch(line -> line.matches(".*propertyName=lid,geom.*Literal>22<.*"));
    assertThat(rows(address)).containsExactly("\"Main at Adams\"");
    assertThat(requests(address))
        .anyMatch(line -> line.contains("BBOX"))
        .anyMatch(line -> line.endsWith("with 11 -> 1 row"));
    assertThat(rows(query(EXAMPLE.resolve("q3.rq")))).containsExactly("\"POINT(-88 42)\"");
  }

  @Test
  void theTriplesAreThoseOfFiguresSixAndSeven() throws Exception {
    start(false);
    Function<String, List<String>> answer =
        text -> rows(query(text)).stream().map(row -> row.replace("transit/", "")).toList();

    assertThat(answer.apply("SELECT ?p ?o { :stop10 ?p ?o FILTER(STRSTARTS(STR(?p), STR(:))) }"))
        .containsExactlyInAnyOrder(
            "hasID 10",
            "intersection \"Main at Oakland\"",
            "geometry \"POINT(-88 42)\"",
            "nearby_stop stop11");
    assertThat(answer.apply("SELECT * { ?s :route_link|:nearby_stop ?o }"))
        .containsExactlyInAnyOrder(
            "route25 link22", "route25 link23", "stop10 stop11", "stop11 stop10");
    assertThat(answer.apply("SELECT ?s { ?s a :SpatialFeature }"))
        .containsExactlyInAnyOrder("stop10", "stop11", "link22", "link23");
  }
}
