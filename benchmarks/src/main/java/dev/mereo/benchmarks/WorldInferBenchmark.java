package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Pair;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "world-infer",
    description = "Lists what the world's places are within, beside Jena's parser.")
final class WorldInferBenchmark extends RealBenchmark {
  @Option(names = "--heap", description = "The heap of every process.")
  private String heap = "1g";

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    board.heading("infer on the world's towns, whole process, heap %s", heap);
    RealData.Input world = data().unpack(bench, "world");
    TimedProcess jena = bench.jenaParsing(heap, world.folder());
    TimedProcess infer = bench.mereo(heap, "infer", "--relations=sfWithin", world.folder());
    bench.interleave(jena, infer);
    double parse = jena.medianSeconds();
    board.atMost(3, "infer --relations sfWithin", infer.medianSeconds(), "Jena parses", parse);
    board.beside("until its first triple", infer.medianSecondsToOutput(), "Jena parses", parse);

    ReportedPairs findings =
        new ReportedPairs(CheckReport.withoutRepair(bench, heap, world.folder()));
    Set<Pair> inferred = Difference.inferred(infer.output(), "sfWithin");
    try (Stream<String> lines = Files.lines(infer.output())) {
      board.verify(lines.count() == inferred.size(), "each triple is written once");
    }
    ExpectedWithin expected =
        new ExpectedWithin(world.gazetteer(), new Outlines(world.gazetteer()), findings);
    board.note("the other side is a search over the statements and over what JTS finds inside");
    expected.verify(board, "pairs", inferred, expected.pairs());
  }
}
