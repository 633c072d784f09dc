package dev.mereo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;

@Command(name = "start", description = "Checks a ten-line file, beside Jena's parser.")
final class StartBenchmark extends Benchmark {
  /** These processes are short, and so their times vary more. */
  private static final int MORE_RUNS = 5;

  private static final String TEN_LINES =
      """
      PREFIX geo: <http://www.opengis.net/ont/geosparql#>
      PREFIX : <http://example.org/land/>
      :Basel geo:sfWithin :Switzerland .
      :Bern geo:sfWithin :Switzerland .
      :Paris geo:sfWithin :France .
      :Switzerland geo:sfTouches :France .
      :Switzerland geo:sfWithin :Europe .
      :France geo:sfOverlaps :Europe .
      :Alps geo:sfOverlaps :France .
      :Basel geo:sfDisjoint :Paris .
      """;

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    board.heading("check on a ten-line file, whole process");
    Path file = Files.writeString(bench.file("ten-lines.ttl"), TEN_LINES);
    TimedProcess jena = bench.jenaParsing("1g", file);
    TimedProcess jar = bench.bareJar("1g", "check", "--format=json", file);
    TimedProcess launcher = bench.launcher("1g", "check", "--format=json", file);
    bench.interleave(MORE_RUNS * bench.runs(), jena, jar, launcher);
    board.atMost(1.5, "the jar", jar.medianSeconds(), "Jena parses", jena.medianSeconds());
    board.atMost(
        1.5,
        "./mereo, which archives classes",
        launcher.medianSeconds(),
        "Jena parses",
        jena.medianSeconds());
    CheckReport.of(jar).verifyBeside(jena, board);
    board.verify(CheckReport.of(launcher).equals(CheckReport.of(jar)), "./mereo reports the same");
  }
}
