package dev.mereo.entailment.internal;

import dev.mereo.entailment.internal.data.Corpus;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** What to call the places in one passage: by label, with the IRI as well where labels coincide. */
final class Names {
  private final Corpus corpus;
  private final Map<String, Integer> uses = new HashMap<>();

  Names(Corpus corpus, IntStream places) {
    this.corpus = corpus;
    places
        .distinct()
        .forEach(place -> corpus.labels().of(place).ifPresent(l -> uses.merge(l, 1, Integer::sum)));
  }

  String of(int place) {
    String name = corpus.shorten(place);
    return corpus
        .labels()
        .of(place)
        .map(label -> uses.getOrDefault(label, 0) > 1 ? label + " (" + name + ")" : label)
        .orElse(name.startsWith(":") && name.length() > 1 ? name.substring(1) : name);
  }
}
