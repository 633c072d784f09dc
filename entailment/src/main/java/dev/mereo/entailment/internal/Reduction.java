package dev.mereo.entailment.internal;

import dev.mereo.calculus.internal.Reading;
import dev.mereo.entailment.internal.data.Edit;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.Identities;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.reasoner.internal.Network;
import dev.mereo.reasoner.internal.Redundancy;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Finds statements that the other statements entail, and that can all be dropped. Geometries and
 * partitions entail nothing here, since whoever reads the result may have no use for them.
 */
final class Reduction {
  private final Topology topology;
  private final Statements statements;
  private final Interpretation how;

  Reduction(Topology topology) {
    this.topology = topology;
    this.statements = topology.statements();
    this.how = topology.data().how();
  }

  /** The numbers of their triples. */
  IntList run() {
    Map<Reading, Network> networks = new EnumMap<>(Reading.class);
    topology.readings().forEach(reading -> networks.put(reading, topology.network(reading)));
    BitSet candidates = new BitSet();
    statements.purelyTopological().filter(this::mayGo).forEach(candidates::set);
    while (true) {
      BitSet dropped = candidates;
      for (Network network : networks.values()) {
        dropped = Redundancy.find(network, dropped::get, statements::compare);
      }
      IntList triples = IntArrayList.toList(dropped.stream().map(statements::triple));
      BitSet changed = triples.isEmpty() ? new BitSet() : placesChangedWithout(triples);
      if (changed.isEmpty()) {
        return triples;
      }
      int before = candidates.cardinality();
      dropped.stream()
          .filter(s -> changed.get(statements.subject(s)) || changed.get(statements.object(s)))
          .forEach(candidates::clear);
      if (candidates.cardinality() == before) {
        candidates.andNot(dropped);
      }
    }
  }

  private boolean mayGo(int statement) {
    return topology.corpus().isStated(statements.triple(statement))
        && !topology.isDisputed(statement)
        && !topology.nearMisses().isTolerated(statement)
        && topology.claim(statement).isGivenBack(topology.atlas());
  }

  /**
   * A statement may also be what makes a place a line, a point a label, a place a member, or a link
   * of {@code owl:sameAs} one between places.
   */
  private BitSet placesChangedWithout(IntList triples) {
    BitSet changed = new BitSet();
    Places before = topology.places();
    Identities identities = topology.ontology().identities();
    if (before.kinds().allRegions()
        && !identities.exist()
        && topology.ontology().partitions().isEmpty()) {
      return changed;
    }
    DataVersion rest = DataVersion.of(new Edit(topology.corpus()).remove(triples).corpus(), how);
    Ontology ontology = rest.ontology();
    if (rest.statements().areAbsent() && identities.exist()) {
      // Links alone are nothing to check.
      return before.listed();
    }
    Places after = Places.of(rest, new Findings(rest.corpus()));
    List<Partition> partitions = topology.ontology().partitions();
    for (int i = 0; i < partitions.size(); i++) {
      IntSet members = ontology.partitions().get(i).members().keySet();
      partitions
          .get(i)
          .members()
          .keySet()
          .intStream()
          .filter(member -> !members.contains(member))
          .forEach(changed::set);
    }
    before.listed().stream()
        .filter(
            place ->
                before.kinds().of(place) != after.kinds().of(place)
                    || before.shapes().has(place) != after.shapes().has(place)
                    || (identities.isLinked(place) && !after.listed().get(place)))
        .forEach(changed::set);
    return changed;
  }
}
