package dev.mereo.benchmarks;

import dev.mereo.Mereo;
import dev.mereo.benchmarks.Bench.Libraries;
import dev.mereo.benchmarks.data.GeneratedStatement;
import dev.mereo.benchmarks.data.Towns;
import dev.mereo.benchmarks.sides.FirstAnswer;
import dev.mereo.benchmarks.sides.GeoSparqlQuery;
import dev.mereo.benchmarks.sides.JtsTouches;
import dev.mereo.benchmarks.sides.MereoQuery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.RDFDataMgr;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "geometry", description = "Queries the US counties, beside Jena GeoSPARQL.")
final class GeometryBenchmark extends Benchmark {
  private static final int WARM_RUNS = 5;
  private static final String HEAP = "4g";
  private static final String PEER = "Jena GeoSPARQL";
  private static final Path TOPOLOGY = Path.of("examples", "us-counties", "topology.ttl");
  private static final Path GEOMETRIES = Path.of("benchmarks", "data", "geometry-repaired.ttl");

  private static final String TOUCHING =
      GeneratedStatement.PREFIXES
          + "SELECT ?a ?b { ?a a us:County . ?a geo:sfTouches ?b . ?b a us:County }";
  private static final String WITHIN =
      GeneratedStatement.PREFIXES + "SELECT ?c { ?c geo:sfWithin us:nation }";
  private static final String LOCATED =
      GeneratedStatement.PREFIXES
          + """
          SELECT ?town ?county {
            ?town a :Town ; geo:hasDefaultGeometry ?p . ?p geo:asWKT ?point .
            ?county a us:County ; geo:hasDefaultGeometry ?g . ?g geo:asWKT ?shape .
            FILTER(geof:sfWithin(?point, ?shape))
          }
          """;

  @Option(names = "--points", description = "Points to join with the counties.")
  private int points = 100_000;

  @Option(names = "--sample", description = "How many of them the peer joins: 2 or more.")
  private int sample = 1000;

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    Bench.require(sample >= 2 && sample <= points, "give a sample of 2 or more of the points");
    board.heading("queries on the US counties, from the loaded model in a fresh JVM");
    touching(bench, board);
    within(bench, board);
    located(bench, board);
  }

  private static TimedProcess mereo(Bench bench, Object... arguments) throws IOException {
    return bench.side(Libraries.MEREO, HEAP, MereoQuery.class, arguments);
  }

  private static TimedProcess peer(Bench bench, Object... arguments) throws IOException {
    return bench.side(Libraries.GEOSPARQL, HEAP, GeoSparqlQuery.class, arguments);
  }

  private static void touching(Bench bench, Scoreboard board)
      throws IOException, InterruptedException {
    TimedProcess mereo = mereo(bench, TOUCHING, TOPOLOGY, GEOMETRIES);
    TimedProcess peer = peer(bench, TOUCHING, TOPOLOGY, GEOMETRIES);
    TimedProcess jts =
        bench.side(
            Libraries.GEOSPARQL,
            HEAP,
            JtsTouches.class,
            "http://example.org/us/County",
            TOPOLOGY,
            GEOMETRIES);
    bench.interleave(mereo, peer, jts);
    report(board, 15, "county sfTouches county", TOUCHING, mereo, peer);
    board.beside("the same, all told", mereo.medianReported(), "JTS alone", jts.medianReported());
    compare(
        board,
        mereo,
        jts,
        "statements or their converses",
        "SELECT ?a ?b { ?a geo:sfTouches|^geo:sfTouches ?b }");
    compare(
        board, mereo, peer, "the converses of statements", "SELECT ?a ?b { ?b geo:sfTouches ?a }");
  }

  private static void within(Bench bench, Scoreboard board)
      throws IOException, InterruptedException {
    TimedProcess mereo = mereo(bench, WITHIN, TOPOLOGY, GEOMETRIES);
    TimedProcess peer = peer(bench, WITHIN, TOPOLOGY, GEOMETRIES);
    bench.interleave(mereo, peer);
    report(board, 20, "?c sfWithin us:nation", WITHIN, mereo, peer);
    compare(
        board,
        mereo,
        peer,
        "stated parts or their geometries",
        "SELECT ?c { ?part geo:sfWithin* us:nation ; geo:hasDefaultGeometry? ?c }");
  }

  private static void report(
      Scoreboard board,
      int target,
      String work,
      String query,
      TimedProcess mereo,
      TimedProcess peer) {
    board.faster(target, work, mereo.medianReported(), PEER, peer.medianReported());
    board.faster(
        target, work + ", after set-up", mereo.medianReported(1), PEER, peer.medianReported(1));
    Model data = counties();
    List<Double> seconds =
        Stream.generate(
                () ->
                    Timing.once(
                        () -> FirstAnswer.select(DatasetFactory.wrap(Mereo.over(data)), query)))
            .limit(2 * WARM_RUNS)
            .toList();
    board.note(
        "Mereo takes %.2f s with its set-up, once the JVM has compiled it",
        Timing.median(seconds.subList(WARM_RUNS, 2 * WARM_RUNS)));
  }

  private static Model counties() {
    Model data = RDFDataMgr.loadModel(TOPOLOGY.toString());
    RDFDataMgr.read(data, GEOMETRIES.toString());
    return data;
  }

  /** The peer infers nothing, so Mereo may have more rows, but only those of a plain query. */
  private static void compare(
      Scoreboard board, TimedProcess mereo, TimedProcess peer, String sort, String query)
      throws IOException {
    Set<String> ours = new HashSet<>(mereo.rows());
    Set<String> theirs = new HashSet<>(peer.rows());
    Set<String> allowed = new HashSet<>(theirs);
    FirstAnswer.select(DatasetFactory.wrap(counties()), GeneratedStatement.PREFIXES + query)
        .forEach(row -> allowed.add(row.toString()));
    board.verify(
        ours.size() == mereo.rows().size() && ours.containsAll(theirs) && allowed.containsAll(ours),
        "Mereo has the other side's %,d rows, and %,d more that are %s",
        theirs.size(),
        ours.size() - theirs.size(),
        sort);
  }

  /** The peer tests every pair, so two samples give its fixed cost and its cost for each point. */
  private void located(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    int half = sample / 2;
    TimedProcess mereo =
        mereo(
            bench, LOCATED, TOPOLOGY, GEOMETRIES, new Towns(points).write(bench.file("towns.ttl")));
    TimedProcess some =
        peer(
            bench,
            LOCATED,
            TOPOLOGY,
            GEOMETRIES,
            new Towns(sample).write(bench.file("some-towns.ttl")));
    TimedProcess fewer =
        peer(
            bench,
            LOCATED,
            TOPOLOGY,
            GEOMETRIES,
            new Towns(half).write(bench.file("fewer-towns.ttl")));
    bench.interleave(mereo);
    bench.interleave(1, some, fewer);
    double each = (some.medianReported() - fewer.medianReported()) / (sample - half);
    board.faster(
        50,
        String.format(Locale.ROOT, "FILTER join of %,d points", points),
        mereo.medianReported(),
        PEER,
        some.medianReported() + each * (points - sample));
    board.note("the peer's time is extrapolated from %,d and %,d points", half, sample);
    List<String> sampled =
        mereo.rows().stream()
            .filter(row -> Integer.parseInt(row.replaceAll(".*/town(\\d+).*", "$1")) < sample)
            .toList();
    board.verify(
        !sampled.isEmpty() && sampled.equals(some.rows()),
        "both give the same %,d rows for those",
        sampled.size());
  }
}
