package dev.mereo.entailment.internal.report;

import dev.mereo.entailment.internal.data.Corpus;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What to call the places in one passage: by label, and more exactly where two would read alike.
 */
public final class Names {
  private static final Pattern BARE_COLON = Pattern.compile("^:(?=.)");

  private final Corpus corpus;
  private final Map<String, Integer> uses = new HashMap<>();

  public Names(Corpus corpus, IntStream places) {
    this.corpus = corpus;
    places.distinct().forEach(place -> uses.merge(plain(place), 1, Integer::sum));
  }

  public String of(int place) {
    String plain = plain(place);
    if (uses.getOrDefault(plain, 0) < 2) {
      return plain;
    }
    return plain
        + " ("
        + (corpus.terms().isBlank(place) ? corpus.fileOf(place) : corpus.shorten(place))
        + ")";
  }

  /** A term by its label and its name, for a message that stands alone. */
  public static String full(Corpus corpus, int term) {
    return corpus
        .labels()
        .of(term)
        .map(label -> label + " (" + corpus.shorten(term) + ")")
        .orElseGet(() -> corpus.shorten(term));
  }

  /** A class by its label, or else by its name. */
  public static String ofClass(Corpus corpus, int type) {
    return new Names(corpus, IntStream.empty()).of(type);
  }

  private String plain(int place) {
    return corpus
        .labels()
        .of(place)
        .orElseGet(() -> BARE_COLON.matcher(corpus.shorten(place)).replaceFirst(""));
  }
}
