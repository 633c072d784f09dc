package dev.mereo.entailment.internal.lint;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.network.RelationSentences;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.reasoner.internal.network.Chain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Warns of the near misses that only a chain of statements makes. */
public final class IndirectNearMisses {
  private IndirectNearMisses() {}

  public static List<Warning> warnings(TopologyNetworks topology) {
    List<Warning> warnings = new ArrayList<>();
    Set<List<Integer>> told = new HashSet<>();
    Predicate<Chain.Link> isNews =
        miss ->
            !topology.nearMisses().between(miss.from(), miss.to())
                && told.add(List.of(miss.from(), miss.to()));
    for (int i = 0; i < topology.encodings().size(); i++) {
      for (Chain.Link miss : topology.decided().nearMisses(i, isNews)) {
        warnings.add(warning(topology, topology.encodings().get(i), miss));
      }
    }
    return warnings;
  }

  private static Warning warning(
      TopologyNetworks topology, Rcc8Encoding encoding, Chain.Link miss) {
    EncodedGraph graph = topology.graph();
    RelationSentences sentences =
        new RelationSentences(graph, topology.places(), IntStream.of(miss.from(), miss.to()));
    return new Warning(
        "near-miss",
        "statements imply that %s, which is a near miss: %s; see %s"
            .formatted(
                sentences.describe(encoding, miss.from(), miss.relation(), miss.to()),
                sentences.topologyError(encoding, miss.from(), miss.relation(), miss.to()),
                UserAction.RELATE.words(graph.shorten(miss.from()), graph.shorten(miss.to()))));
  }
}
