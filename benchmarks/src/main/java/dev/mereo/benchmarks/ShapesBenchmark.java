package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Corridors;
import dev.mereo.benchmarks.data.CrossedHierarchies;
import dev.mereo.benchmarks.data.Land;
import dev.mereo.benchmarks.data.LandHierarchy;
import dev.mereo.benchmarks.data.ScaleFree;
import dev.mereo.benchmarks.data.Voronoi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "shapes",
    description = "Checks networks that are not kind to the engine, beside Jena's parser.")
final class ShapesBenchmark extends Benchmark {
  private static final String HEAP = "2g";

  /** Each has a size that grows with the scale, which is 1 in a full run. */
  enum Shape {
    VORONOI("Voronoi cells in districts", scale -> new Voronoi((int) (200_000 * scale), false)),
    CROSSED(
        "two hierarchies across each other",
        scale -> new CrossedHierarchies((int) (450 * Math.sqrt(scale)))),
    CORRIDORS("long regions over a grid", scale -> corridors(scale, "sfOverlaps")),
    ROADS("long lines across a grid", scale -> corridors(scale, "sfCrosses")),
    HUBS(
        "scale-free, all sfTouches",
        scale -> new ScaleFree((int) (200_000 * scale), Optional.of("sfTouches"))),
    TANGLE(
        "scale-free, all sfWithin",
        scale -> new ScaleFree((int) (200_000 * scale), Optional.of("sfWithin"))),
    MIXED(
        "scale-free, mixed relations",
        scale -> new ScaleFree((int) (200_000 * scale), Optional.empty())),
    HYBRID("Voronoi cells with polygons", scale -> new Voronoi((int) (100_000 * scale), true));

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda that captures nothing.
    private final DoubleFunction<Land> generator;

    Shape(String description, DoubleFunction<Land> generator) {
      this.description = description;
      this.generator = generator;
    }

    Land land(double scale) {
      return generator.apply(scale);
    }

    private static Land corridors(double scale, String property) {
      int split = (int) Math.max(2, Math.round(7 * Math.pow(scale, 1.0 / 6)));
      return new Corridors(
          new LandHierarchy(1, split, 3), (int) (1000 * Math.sqrt(scale)), property);
    }
  }

  @Parameters(paramLabel = "SHAPE", description = "Any of ${COMPLETION-CANDIDATES}.")
  private List<Shape> geometries = List.of(Shape.values());

  @Option(names = "--scale", description = "The size, as a multiple of the usual.")
  private double scale = 1;

  @Override
  void measure(Bench bench, Scoreboard board) throws IOException, InterruptedException {
    Bench.require(scale >= 0.001, "give a scale of 0.001 or more");
    board.heading("check on unkind shapes, whole process, heap %s", HEAP);
    for (Shape geometry : geometries) {
      Path file =
          geometry.land(scale).write(bench.file(geometry.name().toLowerCase(Locale.ROOT) + ".ttl"));
      TimedProcess jena = bench.jenaParsing(HEAP, file);
      TimedProcess check = CheckReport.process(bench, HEAP, file);
      bench.interleave(jena, check);
      board.beside(
          geometry.description, check.medianSeconds(), "Jena parses", jena.medianSeconds());
      CheckReport.of(check).verifyBeside(jena, board);
    }
  }
}
