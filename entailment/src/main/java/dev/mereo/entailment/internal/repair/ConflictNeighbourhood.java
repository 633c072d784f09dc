package dev.mereo.entailment.internal.repair;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.EncodedGraphEdit;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.schema.StatementTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Extracts the data near some conflicts, by dropping the statements about places other than theirs
 * and the neighbours of those. Most conflicts that they hide are there, and it takes little time to
 * check. A revision of the whole data has to look at all that lies below the places of the
 * conflicts.
 */
public final class ConflictNeighbourhood {
  /** With fewer statements, a whole check is quick enough. */
  private static final int LEAST_STATEMENTS = 50_000;

  /** A place with more statements does not bring its neighbours in. */
  private static final int MOST_NEIGHBOURS = 200;

  private ConflictNeighbourhood() {}

  /** None if it would save little, or if fewer statements could change the dimension of a place. */
  public static Optional<EncodedGraph> of(
      List<int[]> conflicts, TopologyNetworks topology, IntUnaryOperator degree) {
    StatementTable statements = topology.statements();
    if (statements.count() < LEAST_STATEMENTS || !topology.places().dimensions().allRegions()) {
      return Optional.empty();
    }
    TripleTable triples = topology.graph().triples();
    BitSet centre = new BitSet();
    conflicts.stream()
        .flatMapToInt(Arrays::stream)
        .filter(triple -> !triples.hasLiteral(triple))
        .forEach(
            triple -> {
              centre.set(triples.subject(triple));
              centre.set(triples.object(triple));
            });
    int[] all = statements.all().toArray();
    BitSet near = (BitSet) centre.clone();
    centre.stream()
        .filter(place -> degree.applyAsInt(place) > MOST_NEIGHBOURS)
        .forEach(centre::clear);
    for (int s : all) {
      if (centre.get(statements.subject(s)) || centre.get(statements.object(s))) {
        near.set(statements.subject(s));
        near.set(statements.object(s));
      }
    }
    BitSet far = new BitSet();
    for (int s : all) {
      if (!near.get(statements.subject(s)) || !near.get(statements.object(s))) {
        far.set(statements.triple(s));
      }
    }
    return far.cardinality() < statements.count() / 2
        ? Optional.empty()
        : Optional.of(new EncodedGraphEdit(topology.graph()).hide(far).graph());
  }
}
