package dev.mereo.entailment.internal;

import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.PlainNames;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the place that a user names. */
final class PlaceLookup {
  private static final int MOST_SUGGESTIONS = 5;

  private PlaceLookup() {}

  static int find(Corpus corpus, String name) {
    List<Integer> matches = corpus.resolve(name);
    if (matches.isEmpty()) {
      matches = labelled(corpus, PlainNames.tidy(name));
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
                              corpus.terms().isBlank(term)
                                  ? corpus.shorten(term) + " of " + corpus.fileOf(term)
                                  : corpus.terms().text(term))
                      .collect(Collectors.joining(" or "))));
    }
    String localName = name.replaceFirst("^.*[#/:]", "").replaceFirst(">$", "");
    String suggestions =
        corpus
            .terms()
            .all()
            .filter(term -> !corpus.terms().isBlank(term) && resembles(corpus, term, localName))
            .mapToObj(corpus::shorten)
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
  private static List<Integer> labelled(Corpus corpus, String label) {
    return corpus
        .terms()
        .all()
        .filter(term -> corpus.labels().of(term).filter(label::equals).isPresent())
        .boxed()
        .toList();
  }

  private static boolean resembles(Corpus corpus, int term, String localName) {
    String iri = corpus.terms().text(term);
    int start = iri.length() - localName.length();
    return corpus.labels().of(term).filter(localName::equalsIgnoreCase).isPresent()
        || (start > 0
            && "#/:".indexOf(iri.charAt(start - 1)) >= 0
            && iri.substring(start).equalsIgnoreCase(localName));
  }
}
