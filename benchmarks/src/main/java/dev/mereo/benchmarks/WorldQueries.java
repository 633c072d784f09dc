package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Pair;
import dev.mereo.benchmarks.data.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times selective queries on a server of the world's places, and verifies their rows. */
record WorldQueries(
    Scoreboard board, ServerProcess server, Gazetteer world, ExpectedWithin expected) {
  private static final int QUERIES = 21;

  void time(List<Place> towns) throws IOException, InterruptedException {
    Set<Pair> all = expected.pairs();
    time("what one town is within", ":%s geo:sfWithin ?x", towns, Pair::new, all);
    time(
        "the towns in one country",
        "?x geo:sfWithin :%s ; a :City",
        world.places().stream().filter(place -> place.type().equals("Country")).toList(),
        (country, town) -> new Pair(town, country),
        all.stream()
            .filter(pair -> world.get(pair.first()).type().equals("City"))
            .collect(Collectors.toSet()));
  }

  /**
   * Asks about places that are spread evenly over a list.
   *
   * @param pairing gives the part and the whole, from the place that is asked about and a row
   */
  private void time(
      String sort,
      String pattern,
      List<Place> places,
      BiFunction<String, String, Pair> pairing,
      Set<Pair> all)
      throws IOException, InterruptedException {
    List<String> asked =
        IntStream.range(0, QUERIES)
            .mapToObj(i -> places.get(i * places.size() / QUERIES).name())
            .distinct()
            .toList();
    List<Double> seconds = new ArrayList<>();
    Set<Pair> found = new HashSet<>();
    for (String name : asked) {
      long start = System.nanoTime();
      Set<String> rows = server.select(pattern.replace("%s", name));
      seconds.add((System.nanoTime() - start) / 1e9);
      rows.stream()
          .filter(row -> !row.equals(name))
          .forEach(row -> found.add(pairing.apply(name, row)));
    }
    board.note(
        "%-40s first %.0f ms, median %.1f ms, slowest %.0f ms",
        sort, seconds.get(0) * 1e3, Timing.median(seconds) * 1e3, Collections.max(seconds) * 1e3);
    // A pairing either keeps or swaps its arguments, so it also finds the end that was asked about.
    Set<Pair> wanted =
        all.stream()
            .filter(pair -> asked.contains(pairing.apply(pair.first(), pair.second()).first()))
            .collect(Collectors.toSet());
    expected.verify(board, "rows of %d such queries".formatted(asked.size()), found, wanted);
  }
}
