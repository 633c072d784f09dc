package dev.mereo.entailment.internal;

import dev.mereo.entailment.internal.data.Corpus;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What to call the places in one passage: by label, and more exactly where two would read alike.
 */
final class Names {
  private final Corpus corpus;
  private final Map<String, Integer> uses = new HashMap<>();

  Names(Corpus corpus, IntStream places) {
    this.corpus = corpus;
    places.distinct().forEach(place -> uses.merge(plain(place), 1, Integer::sum));
  }

  String of(int place) {
    String plain = plain(place);
    if (uses.getOrDefault(plain, 0) < 2) {
      return plain;
    }
    return plain
        + " ("
        + (corpus.terms().isBlank(place) ? corpus.fileOf(place) : corpus.shorten(place))
        + ")";
  }

  private String plain(int place) {
    return corpus
        .labels()
        .of(place)
        .orElseGet(() -> corpus.shorten(place).replaceFirst("^:(?=.)", ""));
  }
}
