package dev.mereo.benchmarks;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A benchmark on real data, which is not part of the project. */
abstract class RealBenchmark extends Benchmark {
  @Mixin private RealData data = new RealData();

  final RealData data() {
    return data;
  }

  /** For a run of all benchmarks, which goes on without this one if the data is absent. */
  final Benchmark on(RealData shared) {
    data = shared;
    String name = getClass().getAnnotation(Command.class).name();
    return shared.isPresent()
        ? this
        : new Benchmark() {
          @Override
          void measure(Bench bench, Scoreboard board) {
            board.heading("%s", name);
            board.skip("the real data was not found; see --data");
          }
        };
  }
}
