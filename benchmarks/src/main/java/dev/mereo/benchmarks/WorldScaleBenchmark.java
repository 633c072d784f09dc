package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Pair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
    name = "world-scale",
    description = "Checks the world with ten times its towns, beside the check of the world.")
final class WorldScaleBenchmark extends RealBenchmark {
  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    board.heading("check on the world with ten times its towns, whole process");
    RealData.Input world = data().unpack(bench, "world");
    Gazetteer tenfold = world.gazetteer().withPointsTimes(ScaleBenchmark.TIMES);
    Path largeFile = tenfold.write(bench.file("world-tenfold.ttl"));
    ScaleBenchmark.compare(
        bench, board, world.folder(), largeFile, (small, large) -> verify(board, tenfold, large));
  }

  /** A chain's conflict may be hidden by another, but each statement is tested by itself. */
  private static void verify(Scoreboard board, Gazetteer tenfold, CheckReport report) {
    board.note(
        "%,d statements about %,d places have %,d conflicts",
        report.count("statements"), report.count("places"), report.conflicts().size());
    ReportedPairs findings = new ReportedPairs(report);
    Outlines outlines = new Outlines(tenfold);
    Set<Pair> stated =
        tenfold.pairs(true).stream()
            .filter(pair -> outlines.shape(pair.first()).isPresent())
            .filter(pair -> outlines.shape(pair.second()).isPresent())
            .collect(Collectors.toSet());
    new Difference<>(
            board,
            "towns that JTS finds outside their countries",
            Stream.concat(findings.outside().stream(), findings.nearlyWithin().stream())
                .filter(stated::contains)
                .collect(Collectors.toSet()),
            stated.stream()
                .filter(pair -> !outlines.containing(pair.first()).contains(pair.second()))
                .collect(Collectors.toSet()))
        .verify();
  }
}
