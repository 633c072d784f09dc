package dev.mereo.entailment.internal.data;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names the places in one passage: by label, and more exactly where two would read alike. */
public final class PlaceNames {
  private static final Pattern BARE_COLON = Pattern.compile("^:(?=.)");

  private final EncodedGraph graph;
  private final Map<String, Integer> uses = new HashMap<>();

  public PlaceNames(EncodedGraph graph, IntStream places) {
    this.graph = graph;
    places.distinct().forEach(place -> uses.merge(plain(place), 1, Integer::sum));
  }

  public String of(int place) {
    String plain = plain(place);
    if (uses.getOrDefault(plain, 0) < 2) {
      return plain;
    }
    return plain
        + " ("
        + (graph.terms().isBlank(place) ? graph.fileOf(place) : graph.shorten(place))
        + ")";
  }

  /** A term by its label and its name, for a message that stands alone. */
  public static String full(EncodedGraph graph, int term) {
    return graph
        .labels()
        .of(term)
        .map(label -> label + " (" + graph.shorten(term) + ")")
        .orElseGet(() -> graph.shorten(term));
  }

  /** A class by its label, or else by its name. */
  public static String ofClass(EncodedGraph graph, int type) {
    return new PlaceNames(graph, IntStream.empty()).of(type);
  }

  private String plain(int place) {
    return graph
        .labels()
        .of(place)
        .orElseGet(() -> BARE_COLON.matcher(graph.shorten(place)).replaceFirst(""));
  }
}
