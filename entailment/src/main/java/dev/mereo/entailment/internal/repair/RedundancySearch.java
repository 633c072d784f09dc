package dev.mereo.entailment.internal.repair;

import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.EncodedGraphEdit;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.SameAsClasses;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.reasoner.internal.explanation.Redundancy;
import dev.mereo.reasoner.internal.network.Network;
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
public final class RedundancySearch {
  private final TopologyNetworks topology;
  private final StatementTable statements;
  private final ReasonerConfiguration configuration;

  public RedundancySearch(TopologyNetworks topology) {
    this.topology = topology;
    this.statements = topology.statements();
    this.configuration = topology.data().configuration();
  }

  /** The numbers of their triples. */
  public IntList run() {
    Map<Rcc8Encoding, Network> networks = new EnumMap<>(Rcc8Encoding.class);
    topology.encodings().forEach(encoding -> networks.put(encoding, topology.network(encoding)));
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
    return topology.graph().isStated(statements.triple(statement))
        && !topology.isExcluded(statement)
        && !topology.nearMisses().isTolerated(statement)
        && topology.encodedStatement(statement).isLossless(topology.objects());
  }

  /**
   * A statement may also be what makes a place a line, a point a label, a place a member, or a link
   * of {@code owl:sameAs} one between places.
   */
  private BitSet placesChangedWithout(IntList triples) {
    BitSet changed = new BitSet();
    Places before = topology.places();
    SameAsClasses identities = topology.ontology().identities();
    if (before.dimensions().allRegions()
        && !identities.exist()
        && topology.ontology().partitions().isEmpty()) {
      return changed;
    }
    DataVersion rest =
        DataVersion.of(
            new EncodedGraphEdit(topology.graph()).remove(triples).graph(), configuration);
    Ontology ontology = rest.ontology();
    if (rest.statements().areAbsent() && identities.exist()) {
      // Links alone are nothing to check.
      return before.listed();
    }
    Places after = Places.of(rest, new Findings(rest.graph()));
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
                before.dimensions().of(place) != after.dimensions().of(place)
                    || before.geometries().has(place) != after.geometries().has(place)
                    || (identities.isLinked(place) && !after.listed().get(place)))
        .forEach(changed::set);
    return changed;
  }
}
