package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Gazetteer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Option;

/** Where the real data is, and how much of it to take. */
final class RealData {
  /** A folder of uncompressed Turtle for both sides to read, and the places in it. */
  record Input(Path folder, Gazetteer gazetteer) {}

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Holds the folders world and france, of Turtle that may be gzipped.")
  private Path root = Path.of("..", "shared", "data");

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "Keep only these countries or departments, such as CH,IT or d25,d39.")
  private Set<String> only = Set.of();

  boolean isPresent() {
    return Files.isDirectory(root.resolve("world")) && Files.isDirectory(root.resolve("france"));
  }

  Input unpack(Bench bench, String name) throws IOException {
    return unpack(bench, name, only);
  }

  /** The files as they are if no wholes are named, and otherwise one file with those. */
  Input unpack(Bench bench, String name, Set<String> wholes) throws IOException {
    Bench.require(
        Files.isDirectory(root.resolve(name)), root.resolve(name) + " is no folder; see --data");
    Path folder = Files.createDirectories(bench.file(name));
    Bench.require(
        !Files.isSameFile(folder, root.resolve(name)), "--folder must not be that of the data");
    PathUtils.cleanDirectory(folder);
    List<Path> files = new ArrayList<>();
    for (Path file : turtleIn(root.resolve(name))) {
      String unpacked = file.getFileName().toString().replaceFirst("\\.gz$", "");
      try (InputStream raw = Files.newInputStream(file);
          InputStream in = file.endsWith(unpacked) ? raw : new GZIPInputStream(raw)) {
        Files.copy(in, folder.resolve(unpacked));
      }
      files.add(folder.resolve(unpacked));
    }
    Gazetteer whole = Gazetteer.read(files);
    if (wholes.isEmpty()) {
      return new Input(folder, whole);
    }
    Gazetteer sample = whole.within(wholes);
    Bench.require(!sample.places().isEmpty(), name + " has none of " + wholes);
    PathUtils.cleanDirectory(folder);
    sample.write(folder.resolve("sample.ttl"));
    return new Input(folder, sample);
  }

  /** The places that were asked for, or else these. */
  Set<String> onlyOr(Set<String> usual) {
    return only.isEmpty() ? usual : only;
  }

  static List<Path> turtleIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().matches(".*\\.ttl(\\.gz)?")).sorted().toList();
    }
  }
}
