package dev.mereo.benchmarks;

import dev.mereo.benchmarks.WorldEdits.Edit;
import dev.mereo.benchmarks.WorldEdits.Verdict;
import dev.mereo.benchmarks.data.Change;
import dev.mereo.benchmarks.data.Gazetteer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Each variant is one server, and every time includes HTTP. */
@Command(
    name = "world-serve",
    description = "Serves and edits the world's towns, beside the server's own start-up.")
final class WorldServeBenchmark extends RealBenchmark {

  private static final double MEAN_TARGET = 0.01;
  private static final double SLOWEST_TARGET = 0.05;

  private enum Variant {
    PLAIN,
    GUARD,
    PARTITION,
    CHECK;

    /** Those that the command check takes too. */
    List<String> reading() {
      return this == PARTITION ? List.of("--partition=:Admin1") : List.of();
    }
  }

  @Option(
      names = "--variants",
      split = ",",
      paramLabel = "NAME",
      description = "Of plain, guard, partition, and check, which gets the report after each edit.")
  private List<Variant> variants = List.of(Variant.values());

  @Option(names = "--rounds", description = "Edits of each sort.")
  private int rounds = 6;

  @Option(names = "--heap", description = "The heap of every process.")
  private String heap = "2g";

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    Bench.require(rounds >= 1, "give at least one round");
    RealData.Input input = data().unpack(bench, "world");
    Gazetteer world = input.gazetteer();
    Outlines outlines = new Outlines(world);
    ReportedPairs findings =
        new ReportedPairs(CheckReport.withoutRepair(bench, heap, input.folder()));
    WorldEdits edits = new WorldEdits(world, outlines, findings, rounds);
    Bench.require(!edits.cleanTowns().isEmpty(), "give countries that have towns");
    TimedProcess jena = bench.jenaParsing(heap, input.folder());
    bench.interleave(jena);
    for (Variant variant : variants) {
      board.heading(
          "serve on the world's towns, %s, heap %s", variant.name().toLowerCase(Locale.ROOT), heap);
      List<Change> made;
      CheckReport last;
      try (ServerProcess server =
          new ServerProcess(serve(bench, variant, input.folder()), world.prefixes())) {
        board.atMost(4, "until ready", server.startSeconds(), "Jena parses", jena.medianSeconds());
        if (variant == Variant.PLAIN) {
          new WorldQueries(board, server, world, new ExpectedWithin(world, outlines, findings))
              .time(edits.cleanTowns());
        }
        made = edit(board, server, variant, edits.all());
        last = CheckReport.parse(server.check());
      }
      List<Object> arguments = new ArrayList<>(variant.reading());
      arguments.add(world.after(made).write(bench.file("world-edited.ttl")));
      CheckReport fresh = CheckReport.withoutRepair(bench, heap, arguments.toArray());
      board.note("the other side of the last report is a fresh check of the edited data");
      new Difference<>(board, "conflicts and warnings", last.unlocated(), fresh.unlocated())
          .verify();
    }
  }

  private TimedProcess serve(Bench bench, Variant variant, Path folder) {
    List<Object> arguments =
        new ArrayList<>(List.of("serve", "--host=127.0.0.1", "--port=0", "--timeout=0", folder));
    arguments.addAll(variant == Variant.GUARD ? List.of("--guard") : variant.reading());
    return bench.mereo(heap, arguments.toArray());
  }

  /** Gives the changes that were not refused. */
  private static List<Change> edit(
      Scoreboard board, ServerProcess server, Variant variant, List<Edit> edits)
      throws IOException, InterruptedException {
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    List<Change> made = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    int refused = 0;
    for (Edit edit : edits) {
      List<String> operations =
          edit.changes().stream().flatMap(change -> change.operations().stream()).toList();
      long start = System.nanoTime();
      boolean isMade = server.update(operations);
      boolean matches = server.ask(edit.pattern());
      if (variant == Variant.CHECK) {
        server.check();
      }
      seconds
          .computeIfAbsent(edit.sort(), unused -> new ArrayList<>())
          .add((System.nanoTime() - start) / 1e9);
      Verdict verdict = variant == Variant.GUARD ? edit.verdict() : Verdict.PASSES;
      if (matches != isMade || verdict == (isMade ? Verdict.REFUSED : Verdict.PASSES)) {
        wrong.add(
            "%s: %s, and %s is %s"
                .formatted(edit.sort(), isMade ? "made" : "refused", edit.pattern(), matches));
      }
      refused += isMade ? 0 : 1;
      made.addAll(isMade ? edit.changes() : List.of());
    }
    seconds.forEach((sort, all) -> report(board, sort, all, server.startSeconds()));
    board.verify(
        wrong.isEmpty(),
        "%d edits, of which %d were refused, each led to the right answer",
        edits.size(),
        refused);
    wrong.forEach(fault -> board.note("%s", fault));
    return made;
  }

  private static void report(Scoreboard board, String sort, List<Double> seconds, double start) {
    DoubleSummaryStatistics times =
        seconds.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    board.note(
        "%-40s mean %6.1f ms, %5.2f%%%s   slowest %6.1f ms, %5.2f%%%s",
        sort,
        times.getAverage() * 1e3,
        100 * times.getAverage() / start,
        board.verdict(sort + ", mean", "under 1%", times.getAverage() < MEAN_TARGET * start),
        times.getMax() * 1e3,
        100 * times.getMax() / start,
        board.verdict(sort + ", slowest", "under 5%", times.getMax() < SLOWEST_TARGET * start));
  }
}
