package dev.mereo.benchmarks;

import dev.mereo.benchmarks.sides.JenaParse;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** What all benchmarks share: a folder, a number of runs, and the means to start each side. */
final class Bench {
  /** The libraries that a side runs with. The build lists those of the peers. */
  enum Libraries {
    MEREO,
    JENA,
    GEOSPARQL
  }

  private static final Path BUILD = Path.of("benchmarks", "target");
  private static final String JAR = Path.of("cli", "target", "mereo.jar").toString();
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @Option(names = "--runs", description = "Runs of each process, of which the median counts.")
  private int runs = 3;

  @Option(names = "--folder", description = "Where the data and the answers go.")
  private Path folder = BUILD.resolve("data");

  @Option(names = "--bare-jar", description = "Start Mereo with java -jar, not with ./mereo.")
  private boolean isBare;

  private int outputs;

  int run(List<Benchmark> benchmarks) throws IOException, InterruptedException {
    require(runs > 0, "give at least one run");
    Files.createDirectories(folder);
    Scoreboard board = new Scoreboard(System.out);
    for (Benchmark benchmark : benchmarks) {
      benchmark.measure(this, board);
    }
    return board.finish() ? 0 : 1;
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  int runs() {
    return runs;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Runs the processes in turns, so that a slow spell of the machine touches all alike. */
  void interleave(int times, TimedProcess... processes) throws IOException, InterruptedException {
    for (int run = 0; run < times; run++) {
      for (TimedProcess process : processes) {
        process.run();
      }
    }
  }

  void interleave(TimedProcess... processes) throws IOException, InterruptedException {
    interleave(runs, processes);
  }

  TimedProcess process(Object... command) {
    return new TimedProcess(
        Arrays.stream(command).map(String::valueOf).toList(), file("output-" + ++outputs + ".txt"));
  }

  /** The command as users run it, unless the bare jar was asked for. */
  TimedProcess mereo(String heap, Object... arguments) {
    return isBare ? bareJar(heap, arguments) : launcher(heap, arguments);
  }

  TimedProcess launcher(String heap, Object... arguments) {
    Stream<Object> launcher = Stream.of("env", "JAVA_OPTS=-Xmx" + heap, "./mereo");
    return process(Stream.concat(launcher, Stream.of(arguments)).toArray());
  }

  /** Without the launcher's archive of classes and its options for Java. */
  TimedProcess bareJar(String heap, Object... arguments) {
    return jar(Path.of(JAR), heap, arguments);
  }

  TimedProcess jar(Path jar, String heap, Object... arguments) {
    return process(
        Stream.concat(Stream.of(JAVA, "-Xmx" + heap, "-jar", jar), Stream.of(arguments)).toArray());
  }

  TimedProcess side(Libraries libraries, String heap, Class<?> main, Object... arguments)
      throws IOException {
    String jars =
        libraries == Libraries.MEREO
            ? JAR
            : Files.readString(
                BUILD.resolve(libraries.name().toLowerCase(Locale.ROOT) + ".classpath"));
    String path = jars + File.pathSeparator + BUILD.resolve("classes");
    return process(
        Stream.concat(
                Stream.of(JAVA, "-Xmx" + heap, "-cp", path, main.getName()), Stream.of(arguments))
            .toArray());
  }

  /** Parses a file, or those of a folder. */
  TimedProcess jenaParsing(String heap, Path input) throws IOException {
    List<Path> files = Files.isDirectory(input) ? RealData.turtleIn(input) : List.of(input);
    return side(Libraries.JENA, heap, JenaParse.class, files.toArray());
  }
}
