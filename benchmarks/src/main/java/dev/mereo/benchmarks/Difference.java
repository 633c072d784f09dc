package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Pair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What only one of two sides answers. Each part of it must be explained, or the benchmark fails.
 */
final class Difference<T> {
  private static final int EXAMPLES = 3;
  private static final int EXAMPLE_LENGTH = 200;

  private final Scoreboard board;
  private final String what;
  private final int common;
  private List<T> onlyOurs;
  private List<T> onlyTheirs;

  Difference(Scoreboard board, String what, Set<T> ours, Set<T> theirs) {
    this.board = board;
    this.what = what;
    onlyOurs = ours.stream().filter(each -> !theirs.contains(each)).toList();
    onlyTheirs = theirs.stream().filter(each -> !ours.contains(each)).toList();
    common = ours.size() - onlyOurs.size();
  }

  /** The pairs of one GeoSPARQL property in what {@code infer} wrote. */
  static Set<Pair> inferred(Path triples, String property) throws IOException {
    try (Stream<String> lines = Files.lines(triples)) {
      return lines
          .map(line -> line.split("> <?", -1))
          .filter(terms -> Gazetteer.localName(terms[1]).equals(property))
          .map(terms -> new Pair(Gazetteer.localName(terms[0]), Gazetteer.localName(terms[2])))
          .collect(Collectors.toSet());
    }
  }

  Difference<T> allowOurs(String why, Predicate<T> isExplained) {
    onlyOurs = unexplained(onlyOurs, "Mereo", why, isExplained);
    return this;
  }

  Difference<T> allowTheirs(String why, Predicate<T> isExplained) {
    onlyTheirs = unexplained(onlyTheirs, "the other side", why, isExplained);
    return this;
  }

  private List<T> unexplained(List<T> all, String side, String why, Predicate<T> isExplained) {
    List<T> rest = all.stream().filter(isExplained.negate()).toList();
    if (rest.size() < all.size()) {
      board.note("%s: only %s has %,d, %s", what, side, all.size() - rest.size(), why);
    }
    return rest;
  }

  void verify() {
    board.verify(
        onlyOurs.isEmpty() && onlyTheirs.isEmpty(),
        "both sides have the same %,d %s, and no other difference is unexplained",
        common,
        what);
    show("Mereo", onlyOurs);
    show("the other side", onlyTheirs);
  }

  private void show(String side, List<T> rest) {
    for (T example : rest.subList(0, Math.min(EXAMPLES, rest.size()))) {
      String text = example.toString();
      board.note(
          "one of %,d that only %s has: %s",
          rest.size(), side, text.substring(0, Math.min(EXAMPLE_LENGTH, text.length())));
    }
  }
}
