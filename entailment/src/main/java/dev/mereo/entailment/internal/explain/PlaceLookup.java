package dev.mereo.entailment.internal.explain;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.PlainNames;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the place that a user names. */
public final class PlaceLookup {
  private static final int MOST_SUGGESTIONS = 5;

  private PlaceLookup() {}

  public static int find(EncodedGraph graph, String name) {
    List<Integer> matches = graph.resolve(name);
    if (matches.isEmpty()) {
      matches = labelled(graph, PlainNames.tidy(name));
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    if (matches.size() > 1) {
      throw new InputException(
          "ambiguous place %s: it may be %s"
              .formatted(
                  name,
                  matches.stream()
                      .map(
                          term ->
                              graph.terms().isBlank(term)
                                  ? graph.shorten(term) + " of " + graph.fileOf(term)
                                  : graph.terms().text(term))
                      .collect(Collectors.joining(" or "))));
    }
    String localName = name.replaceFirst("^.*[#/:]", "").replaceFirst(">$", "");
    String suggestions =
        graph
            .terms()
            .all()
            .filter(term -> !graph.terms().isBlank(term) && resembles(graph, term, localName))
            .mapToObj(graph::shorten)
            .sorted()
            .limit(MOST_SUGGESTIONS)
            .collect(Collectors.joining(" or "));
    throw new InputException(
        "unknown place %s: %s"
            .formatted(
                name,
                suggestions.isEmpty()
                    ? "give a full IRI, a prefixed name or a name that occurs in the data"
                    : "did you mean " + suggestions + "?"));
  }

  /** A feature that has an id is known to people by its name. */
  private static List<Integer> labelled(EncodedGraph graph, String label) {
    return graph
        .terms()
        .all()
        .filter(term -> graph.labels().of(term).filter(label::equals).isPresent())
        .boxed()
        .toList();
  }

  private static boolean resembles(EncodedGraph graph, int term, String localName) {
    String iri = graph.terms().text(term);
    int start = iri.length() - localName.length();
    return graph.labels().of(term).filter(localName::equalsIgnoreCase).isPresent()
        || (start > 0
            && "#/:".indexOf(iri.charAt(start - 1)) >= 0
            && iri.substring(start).equalsIgnoreCase(localName));
  }
}
