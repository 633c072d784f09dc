package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.LandHierarchy;
import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.Closure;
import dev.mereo.reasoner.internal.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "engine", description = "Decides 2,500 regions, beside GQR's path consistency.")
final class EngineBenchmark extends Benchmark {
  static final String GQR = "GQR's binary. Set GQR_DATA_DIR if it does not find its calculi.";

  private static final Pattern GQR_SECONDS = Pattern.compile("processing time: ([\\d.]+) seconds");
  private static final Pattern GQR_READING = Pattern.compile("\\[([\\d.]+) sec\\] CSP ground time");

  private record Constraint(int from, Relation relation, int to) {}

  @Option(names = "--gqr", paramLabel = "PATH", description = GQR)
  private @Nullable Path gqr;

  EngineBenchmark() {}

  EngineBenchmark(@Nullable Path gqr) {
    this.gqr = gqr;
  }

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    board.heading("deciding a land hierarchy, engine time");
    if (gqr == null) {
      board.skip("give GQR's binary with --gqr");
      return;
    }
    Map<String, Integer> numbers = new HashMap<>();
    List<Constraint> constraints = new ArrayList<>();
    new LandHierarchy(1, 7, 2)
        .forEachFact(
            fact ->
                constraints.add(
                    new Constraint(
                        numbers.computeIfAbsent(fact.subject(), unused -> numbers.size()),
                        TopologicalProperty.named(fact.property()).orElseThrow().relation(),
                        numbers.computeIfAbsent(fact.object(), unused -> numbers.size()))));
    int nodes = numbers.size();
    Runnable work =
        () ->
            Bench.require(
                decide(nodes, constraints).conflicts().isEmpty(), "the land has a conflict");
    double first = Timing.once(work);
    double warm = Timing.inTurns(work)[0];

    Path file = write(bench.file("land.csp"), nodes, constraints);
    TimedProcess peer = bench.process(gqr.toAbsolutePath(), "pc", "-C", "rcc8", file);
    List<Double> seconds = new ArrayList<>();
    for (int run = 0; run < bench.runs(); run++) {
      peer.run();
      String log = Files.readString(peer.errors()) + Files.readString(peer.output());
      seconds.add(number(GQR_SECONDS, log) - number(GQR_READING, log));
    }
    board.faster(1000, "compiled", warm, "GQR", Timing.median(seconds));
    board.beside(
        "the first time, with its code not yet loaded", first, "GQR", Timing.median(seconds));

    TimedProcess closed = bench.process(gqr.toAbsolutePath(), "pc", "-C", "rcc8", "-S", file);
    closed.run();
    board.verify(
        Arrays.deepEquals(
            Witnesses.read(closed.output()).get(0), matrix(decide(nodes, constraints), nodes)),
        "the tightest relations of all pairs of %,d regions equal GQR's",
        nodes);
  }

  private static Closure decide(int nodes, List<Constraint> constraints) {
    Network.Builder builder = Network.builder(nodes);
    constraints.forEach(c -> builder.add(c.from(), c.relation(), c.to()));
    return new Closure(builder.build(), Integer::compare, null);
  }

  private static Relation[][] matrix(Closure closure, int nodes) {
    Relation[][] matrix = new Relation[nodes][nodes];
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to <= from; to++) {
        matrix[from][to] = closure.relation(from, to);
        matrix[to][from] = matrix[from][to].converse();
      }
    }
    return matrix;
  }

  private static Path write(Path file, int nodes, List<Constraint> constraints) throws IOException {
    StringBuilder text = new StringBuilder((nodes - 1) + " #land\n");
    for (Constraint c : constraints) {
      String bases = c.relation().bases().stream().map(Rcc8::name).collect(Collectors.joining(" "));
      text.append("%s %s ( %s )\n".formatted(c.from(), c.to(), bases));
    }
    return Files.writeString(file, text + ".\n");
  }

  private static double number(Pattern pattern, String log) {
    Matcher matcher = pattern.matcher(log);
    Bench.require(matcher.find(), "GQR printed no time: " + log);
    return Double.parseDouble(matcher.group(1));
  }
}
