package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.GeneratedStatement;
import dev.mereo.benchmarks.data.LandHierarchy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Checks a million regions, beside Jena's parser.")
final class CheckBenchmark extends Benchmark {
  @Option(
      names = "--depth",
      description = "Levels of cells: 3 or more. Each has 16 times the last.")
  private int depth = 5;

  @Option(names = "--conflicts", description = "False statements to plant.")
  private int conflicts = 1000;

  @Option(names = "--heap", description = "The heap of every process.")
  private String heap = "1g";

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    Bench.require(
        depth >= 3 && conflicts >= 1 && conflicts <= Math.pow(16, depth - 1.0),
        "give a depth of 3 or more, and 1 to 16^(depth-1) conflicts");
    board.heading("check on a land hierarchy, whole process, heap %s", heap);
    LandHierarchy land = new LandHierarchy(depth);
    Set<GeneratedStatement> planted = land.falsehoods(conflicts, 1);
    Path cleanFile = land.write(bench.file("clean.ttl"));
    Path dirtyFile = land.and(planted).write(bench.file("planted.ttl"));
    Path riddles = Files.writeString(bench.file("riddles.ttl"), land.riddles(1));

    TimedProcess jena = bench.jenaParsing(heap, cleanFile);
    TimedProcess clean = CheckReport.process(bench, heap, cleanFile);
    TimedProcess negated = CheckReport.process(bench, heap, cleanFile, riddles);
    TimedProcess hasty = CheckReport.process(bench, heap, "--no-repair", dirtyFile);
    TimedProcess dirty = CheckReport.process(bench, heap, dirtyFile);
    bench.interleave(jena, clean, negated, hasty, dirty);

    double seconds = clean.medianSeconds();
    board.atMost(1.5, "check", seconds, "Jena parses", jena.medianSeconds());
    board.atMost(2, "with ten negations", negated.medianSeconds(), "check", seconds);
    board.atMost(2, "with conflicts, --no-repair", hasty.medianSeconds(), "check", seconds);
    board.atMost(2, "with conflicts and a repair", dirty.medianSeconds(), "check", seconds);
    CheckReport.of(clean).verifyBeside(jena, board);
    board.verify(CheckReport.of(negated).isConsistent(), "the negations are consistent");
    CheckReport report = CheckReport.of(dirty);
    board.verify(
        report.blamed().containsAll(planted),
        "all %,d planted statements are named",
        planted.size());
    board.note(
        "the repair has %,d statements, of which %,d are planted",
        report.repair().size(), report.repair().stream().filter(planted::contains).count());
  }
}
