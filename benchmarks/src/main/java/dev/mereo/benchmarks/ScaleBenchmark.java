package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.LandHierarchy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "scale", description = "Checks ten times the data, beside the check of a tenth.")
final class ScaleBenchmark extends Benchmark {
  static final int TIMES = 10;

  private static final int TARGET = 12;
  private static final int AMPLE_MEGABYTES = 1024;
  private static final int STEP_MEGABYTES = 16;

  /** In a heap that is just too small, a run can collect garbage for many minutes. */
  private static final int MOST_SLOWDOWN = 4;

  @Option(names = "--depth", description = "Levels of cells: 1 to 5.")
  private int depth = 5;

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    Bench.require(depth >= 1 && depth <= 5, "give a depth of 1 to 5");
    board.heading("check at ten times the size, whole process");
    Path smallFile = new LandHierarchy(depth).write(bench.file("clean.ttl"));
    Path largeFile = new LandHierarchy(TIMES, 4, depth).write(bench.file("tenfold.ttl"));
    compare(
        bench,
        board,
        smallFile,
        largeFile,
        (small, large) ->
            board.verify(
                large.isConsistent()
                    && large.count("statements") >= TIMES * small.count("statements"),
                "%,d statements about %,d places are consistent",
                large.count("statements"),
                large.count("places")));
  }

  /** Compares the time and the least heap of two checks, and deletes the large file. */
  static void compare(
      Bench bench,
      Scoreboard board,
      Path smallFile,
      Path largeFile,
      BiConsumer<CheckReport, CheckReport> verification)
      throws IOException, InterruptedException {
    TimedProcess small = CheckReport.process(bench, AMPLE_MEGABYTES + "m", smallFile);
    TimedProcess large = CheckReport.process(bench, TIMES * AMPLE_MEGABYTES + "m", largeFile);
    bench.interleave(small);
    large.run();
    board.atMost(
        TARGET, "in ten times the heap", large.medianSeconds(), "a tenth", small.medianSeconds());
    long statements = CheckReport.of(small).count("statements");
    verification.accept(CheckReport.of(small), CheckReport.of(large));

    int least = leastHeap(bench, smallFile, small);
    board.note(
        "a tenth needs a heap of %d MB: %d bytes a statement",
        least, ((long) least << 20) / statements);
    int times = TIMES;
    while (times <= TARGET && !fits(bench, largeFile, times * least, large)) {
      times++;
    }
    board.note(
        "the whole %s %d times that heap%s",
        times <= TARGET ? "fits in" : "needs more than",
        Math.min(times, TARGET),
        board.verdict("memory", "at most " + TARGET, times <= TARGET));
    Files.delete(largeFile);
  }

  private static int leastHeap(Bench bench, Path file, TimedProcess ample)
      throws IOException, InterruptedException {
    int tooSmall = 0;
    int enough = AMPLE_MEGABYTES;
    while (enough - tooSmall > STEP_MEGABYTES) {
      int middle = (tooSmall + enough) / 2;
      if (fits(bench, file, middle, ample)) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return enough;
  }

  private static boolean fits(Bench bench, Path file, int megabytes, TimedProcess ample)
      throws IOException, InterruptedException {
    String timeout = "--timeout=" + (long) Math.ceil(MOST_SLOWDOWN * ample.medianSeconds()) + "s";
    return CheckReport.process(bench, megabytes + "m", timeout, file).finishes();
  }
}
