package dev.mereo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Both versions read the same files, so their answers must be the same to the byte. */
@Command(
    name = "earlier",
    description = "Compares answers on real data with an earlier Mereo's. Runs only by name.")
final class EarlierBenchmark extends RealBenchmark {
  private static final String HEAP = "4g";

  /** Enclaves, islands, coasts, false borders and a collapsed outline; and slivers in France. */
  private static final Set<String> SAMPLE =
      Set.of(
          "LU", "BE", "SM", "VA", "MT", "DJ", "SO", "ET", "WS", "KY", "HK", "MO", "GF", "SR", "HR",
          "ME", "BA", "IL", "PS", "FJ", "d25", "d39", "d70", "d90", "d14", "d79", "d86");

  @Option(names = "--jar", required = true, paramLabel = "PATH", description = "The earlier jar.")
  private Path jar = Path.of("mereo.jar");

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    Bench.require(Files.isRegularFile(jar), jar + " is not a file");
    for (String name : List.of("world", "france")) {
      board.heading("a sample of %s, beside %s, one run each", name, jar);
      Path folder = data().unpack(bench, name, data().onlyOr(SAMPLE)).folder();
      compare(bench, board, folder, "check", "--format=json");
      compare(bench, board, folder, "infer", "--relations=sfWithin");
      compare(bench, board, folder, "infer", "--relations=sfTouches,sfWithin");
      compare(bench, board, folder, "infer", "--format=ntriples");
    }
  }

  private void compare(Bench bench, Scoreboard board, Path folder, String command, String option)
      throws IOException, InterruptedException {
    TimedProcess now = bench.bareJar(HEAP, command, option, folder);
    TimedProcess earlier = bench.jar(jar, HEAP, command, option, folder);
    bench.interleave(1, now, earlier);
    board.faster(command + " " + option, now.medianSeconds(), "earlier", earlier.medianSeconds());
    boolean isSame =
        Files.mismatch(now.output(), earlier.output()) < 0
            && Files.mismatch(now.errors(), earlier.errors()) < 0;
    board.verify(
        isSame,
        "%s and the warnings are the same to the byte",
        command.equals("check")
            ? "%,d conflicts, the repair".formatted(CheckReport.of(earlier).conflicts().size())
            : "%,d triples".formatted(Files.readAllLines(earlier.output()).size()));
    if (!isSame) {
      board.note("compare %s with %s, and their .err files", now.output(), earlier.output());
    }
  }
}
