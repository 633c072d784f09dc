package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Pair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "world-check", description = "Checks the world's towns, beside PostGIS.")
final class WorldCheckBenchmark extends RealBenchmark {
  private static final Path SCRIPT = Path.of("benchmarks", "peers", "postgis-check.sql");

  /** The script counts these, and only where a border is stated from the lesser name. */
  private static final String FALSE_BORDERS =
      """
      select n.a, n.b from neighbour n join place a on a.id = n.a join place b on b.id = n.b
      where not ST_Touches(a.geom, b.geom)
      """;

  @Option(
      names = "--postgres",
      paramLabel = "DIR",
      description = "The folder with initdb, pg_ctl and psql. Default: where Debian has them.")
  private @Nullable Path programs;

  @Option(names = "--heap", description = "The heap of every JVM.")
  private String heap = "1g";

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    board.heading("check on the world's towns, whole process, heap %s", heap);
    Optional<Path> postgres =
        programs == null ? PostgresCluster.installed() : Optional.of(programs);
    if (postgres.isEmpty()) {
      board.skip("PostgreSQL with PostGIS was not found; see --postgres");
      return;
    }
    RealData.Input world = data().unpack(bench, "world");
    TimedProcess jena = bench.jenaParsing(heap, world.folder());
    TimedProcess mereo = CheckReport.process(bench, heap, world.folder());
    Path tables = tables(world.gazetteer(), Files.createDirectories(bench.file("postgis")));
    try (PostgresCluster cluster = new PostgresCluster(postgres.get())) {
      TimedProcess postgis = bench.process(cluster.script(SCRIPT, tables).toArray());
      for (int run = 0; run < bench.runs(); run++) {
        cluster.empty();
        bench.interleave(1, postgis, jena, mereo);
      }
      String work = "check, with the repair";
      board.atMost(1, work, mereo.medianSeconds(), "PostGIS", postgis.medianSeconds());
      board.beside(work, mereo.medianSeconds(), "Jena parses", jena.medianSeconds());
      compare(board, world.gazetteer(), new ReportedPairs(CheckReport.of(mereo)), cluster);
    }
  }

  private static Path tables(Gazetteer world, Path folder) throws IOException {
    world.writeGeometries(folder.resolve("geoms.tsv"));
    Files.write(
        folder.resolve("parents.tsv"), world.pairs(true).stream().map(Pair::toString).toList());
    Files.write(
        folder.resolve("neighbours.tsv"), world.pairs(false).stream().map(Pair::toString).toList());
    return folder;
  }

  private static void compare(
      Scoreboard board, Gazetteer world, ReportedPairs findings, PostgresCluster cluster)
      throws IOException {
    Outlines outlines = new Outlines(world);
    Set<Pair> outside = new HashSet<>(findings.outside());
    outside.addAll(findings.nearlyWithin());
    new Difference<>(
            board,
            "places outside an ancestor's outline",
            outside,
            pairs(cluster.rows("select part, whole from outside")))
        .verify();

    Set<Pair> borders = new HashSet<>(findings.falseBorders());
    borders.addAll(findings.nearlyTouching());
    new Difference<>(
            board,
            "false borders",
            borders,
            pairs(cluster.rows(FALSE_BORDERS)).stream()
                .map(Pair::unordered)
                .collect(Collectors.toSet()))
        .allowTheirs(
            "with an outline that collapses, which Mereo ignores with a warning",
            pair ->
                outlines.shape(pair.first()).isEmpty() || outlines.shape(pair.second()).isEmpty())
        .verify();
    board.note(
        "Mereo takes %,d of those places and %,d of those borders for near misses",
        findings.nearlyWithin().size(), findings.nearlyTouching().size());
  }

  private static Set<Pair> pairs(List<String> rows) {
    return rows.stream()
        .map(row -> row.split("\t", -1))
        .map(fields -> new Pair(fields[0], fields[1]))
        .collect(Collectors.toSet());
  }
}
