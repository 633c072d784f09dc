package dev.mereo.benchmarks.data;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Distinct statements, which are the same each time. */
public interface Land {
  void forEachFact(Consumer<GeneratedStatement> sink);

  /** Lines of Turtle that are no statements, such as geometries. */
  default Stream<String> descriptions() {
    return Stream.empty();
  }

  default Land and(Collection<GeneratedStatement> more) {
    return sink -> {
      forEachFact(sink);
      more.forEach(sink);
    };
  }

  /** Writes Turtle, one statement a line. */
  default Path write(Path file) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.print(GeneratedStatement.PREFIXES);
      forEachFact(fact -> out.println(fact.asTurtle()));
      descriptions().forEach(out::println);
      if (out.checkError()) {
        throw new IOException(file + " could not be written");
      }
    }
    return file;
  }
}
