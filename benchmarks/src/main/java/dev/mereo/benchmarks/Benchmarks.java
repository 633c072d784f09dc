package dev.mereo.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The command line. With no name it runs every benchmark that has a target, and the unkind shapes.
 */
@Command(
    name = "benchmarks/run",
    description = "Measures Mereo beside its peers, compares their answers, and fails on a miss.",
    subcommands = {
      WorldCheckBenchmark.class,
      WorldInferBenchmark.class,
      WorldServeBenchmark.class,
      WorldScaleBenchmark.class,
      FranceBenchmark.class,
      EarlierBenchmark.class,
      CheckBenchmark.class,
      ScaleBenchmark.class,
      EngineBenchmark.class,
      RulesBenchmark.class,
      GeometryBenchmark.class,
      LookupBenchmark.class,
      PlainBenchmark.class,
      StartBenchmark.class,
      ShapesBenchmark.class,
      CapacityBenchmark.class,
      UpdateBenchmark.class,
      SolveBenchmark.class,
      LatticeBenchmark.class
    },
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    scope = ScopeType.INHERIT)
final class Benchmarks implements Callable<Integer> {
  @Mixin private final Bench bench = new Bench();

  @Mixin private final RealData data = new RealData();

  @Option(names = "--spatialjoin", paramLabel = "PATH", description = FranceBenchmark.SPATIALJOIN)
  private @Nullable Path spatialjoin;

  @Option(names = "--gqr", paramLabel = "PATH", description = EngineBenchmark.GQR)
  private @Nullable Path gqr;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, line, parsed) -> {
                  System.err.println(
                      "error: " + Objects.requireNonNullElse(failure.getMessage(), failure));
                  return 2;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    return bench.run(
        List.of(
            new WorldCheckBenchmark().on(data),
            new WorldInferBenchmark().on(data),
            new WorldServeBenchmark().on(data),
            new WorldScaleBenchmark().on(data),
            new FranceBenchmark(spatialjoin).on(data),
            new StartBenchmark(),
            new CheckBenchmark(),
            new EngineBenchmark(gqr),
            new RulesBenchmark(),
            new GeometryBenchmark(),
            new LookupBenchmark(),
            new PlainBenchmark(),
            new ShapesBenchmark(),
            new LatticeBenchmark(),
            new ScaleBenchmark()));
  }
}
