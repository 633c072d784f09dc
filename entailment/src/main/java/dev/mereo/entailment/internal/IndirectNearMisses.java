package dev.mereo.entailment.internal;

import dev.mereo.Warning;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.calculus.internal.UserAction;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.reasoner.internal.Chain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Warns of the near misses that only a chain of statements makes. */
final class IndirectNearMisses {
  private IndirectNearMisses() {}

  static List<Warning> warnings(Topology topology) {
    List<Warning> warnings = new ArrayList<>();
    Set<List<Integer>> told = new HashSet<>();
    Predicate<Chain.Link> isNews =
        miss ->
            !topology.nearMisses().between(miss.from(), miss.to())
                && told.add(List.of(miss.from(), miss.to()));
    for (int i = 0; i < topology.readings().size(); i++) {
      for (Chain.Link miss : topology.verdict().nearMisses(i, isNews)) {
        warnings.add(warning(topology, topology.readings().get(i), miss));
      }
    }
    return warnings;
  }

  private static Warning warning(Topology topology, Reading reading, Chain.Link miss) {
    Corpus corpus = topology.corpus();
    Sentences sentences =
        new Sentences(corpus, topology.places(), IntStream.of(miss.from(), miss.to()));
    return new Warning(
        "near-miss",
        "statements imply that %s, which is a near miss: %s; see %s"
            .formatted(
                sentences.claim(reading, miss.from(), miss.relation(), miss.to()),
                sentences.misfit(reading, miss.from(), miss.relation(), miss.to()),
                UserAction.RELATE.words(corpus.shorten(miss.from()), corpus.shorten(miss.to()))));
  }
}
