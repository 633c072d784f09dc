package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Pair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "france",
    description = "Checks and joins the communes of France, beside Jena's parser and spatialjoin.")
final class FranceBenchmark extends RealBenchmark {
  static final String SPATIALJOIN = "The binary of github.com/ad-freiburg/spatialjoin.";

  @Option(names = "--spatialjoin", paramLabel = "PATH", description = SPATIALJOIN)
  private @Nullable Path spatialjoin;

  @Option(names = "--heap", description = "The heap of every JVM.")
  private String heap = "1g";

  FranceBenchmark() {}

  FranceBenchmark(@Nullable Path spatialjoin) {
    this.spatialjoin = spatialjoin;
  }

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    Bench.require(
        spatialjoin == null
            || (Files.isRegularFile(spatialjoin) && Files.isExecutable(spatialjoin)),
        spatialjoin + " is not a program");
    board.heading("check on the communes of France, whole process, heap %s", heap);
    RealData.Input france = data().unpack(bench, "france");
    TimedProcess jena = bench.jenaParsing(heap, france.folder());
    TimedProcess check = CheckReport.process(bench, heap, france.folder());
    bench.interleave(jena, check);
    board.atMost(2, "check", check.medianSeconds(), "Jena parses", jena.medianSeconds());

    ReportedPairs findings = new ReportedPairs(CheckReport.of(check));
    Outlines outlines = new Outlines(france.gazetteer());
    new Difference<>(
            board,
            "communes that JTS finds outside their departments",
            Stream.concat(findings.outside().stream(), findings.nearlyWithin().stream())
                .collect(Collectors.toSet()),
            france.gazetteer().pairs(true).stream()
                .filter(pair -> !outlines.containing(pair.first()).contains(pair.second()))
                .collect(Collectors.toSet()))
        .verify();

    board.heading("infer on the communes of France, whole process, heap %s", heap);
    if (spatialjoin == null) {
      board.skip("no --spatialjoin was given");
      return;
    }
    TimedProcess peer = peer(bench, spatialjoin, france.gazetteer());
    TimedProcess infer =
        bench.mereo(heap, "infer", "--relations=sfTouches,sfWithin", france.folder());
    bench.interleave(peer, infer);
    board.atMost(
        1.5, "sfTouches and sfWithin", infer.medianSeconds(), "spatialjoin", peer.medianSeconds());
    compare(board, infer.output(), peer.output(), outlines, findings);
  }

  private static TimedProcess peer(Bench bench, Path program, Gazetteer france) throws IOException {
    return bench.process(
        program.toAbsolutePath(),
        "--num-threads",
        2,
        "--cache",
        Files.createDirectories(bench.file("spatialjoin")),
        france.writeGeometries(bench.file("france.tsv")));
  }

  /**
   * spatialjoin rounds coordinates to a grid of 10 cm in Web Mercator, and repairs no polygon.
   * Where it differs from Mereo, JTS decides on the coordinates as they are written.
   */
  private static void compare(
      Scoreboard board, Path ours, Path theirs, Outlines outlines, ReportedPairs findings)
      throws IOException {
    Predicate<Pair> touch =
        byJts(outlines, (a, b) -> RelateNG.relate(a, b, RelatePredicate.touches()));
    Predicate<Pair> within =
        byJts(outlines, (a, b) -> RelateNG.relate(a, b, RelatePredicate.within()));
    String confirmed = "which JTS confirms on the unrounded coordinates";
    String denied = "which JTS denies on the unrounded coordinates";
    new Difference<>(
            board,
            "pairs that touch",
            Difference.inferred(ours, "sfTouches"),
            joined(theirs, "touches").collect(Collectors.toSet()))
        .allowOurs(confirmed, touch)
        .allowTheirs(denied, touch.negate())
        .verify();
    new Difference<>(
            board,
            "pairs within",
            Difference.inferred(ours, "sfWithin"),
            joined(theirs, "covers").map(Pair::converse).collect(Collectors.toSet()))
        .allowOurs("which are believed near misses", findings.nearlyWithin()::contains)
        .allowOurs(
            "which are stated, and so written despite a conflict", findings.setAside()::contains)
        .allowOurs(confirmed, within)
        .allowTheirs(denied, within.negate())
        .verify();
  }

  private static Predicate<Pair> byJts(Outlines outlines, BiPredicate<Geometry, Geometry> holds) {
    return pair ->
        holds.test(
            outlines.shape(pair.first()).orElseThrow(),
            outlines.shape(pair.second()).orElseThrow());
  }

  private static Stream<Pair> joined(Path output, String relation) throws IOException {
    return Files.readAllLines(output).stream()
        .map(line -> line.split(" ", -1))
        .filter(words -> words[1].equals(relation))
        .map(words -> new Pair(words[0], words[2]));
  }
}
