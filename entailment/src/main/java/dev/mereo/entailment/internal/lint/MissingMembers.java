package dev.mereo.entailment.internal.lint;

import dev.mereo.Warning;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.calculus.internal.Rcc8Encoding;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.jena.vocabulary.RDF;

/**
 * Warns of places that look like members of a partition but have no class, since the partition
 * cannot show what is wrong with those. Such a place is a region that is stated to be within the
 * same whole as a member, and that has a part which is also stated to be within a member.
 */
public final class MissingMembers {
  private static final int MOST_NAMES = 10;
  private static final Relation WITHIN = TopologicalProperty.SF_WITHIN.relation();

  /** Receives a place, and one that it is stated to be within. */
  private interface Visitor {
    void visit(int part, int whole);
  }

  private final TopologyNetworks topology;
  private final EncodedGraph graph;

  public MissingMembers(TopologyNetworks topology) {
    this.topology = topology;
    this.graph = topology.graph();
  }

  public List<Warning> warnings() {
    return topology.ontology().partitions().stream().flatMap(p -> examine(p).stream()).toList();
  }

  private Optional<Warning> examine(Partition partition) {
    BitSet wholes = new BitSet();
    BitSet parts = new BitSet();
    forEachContainment(
        (part, whole) -> {
          if (partition.members().containsKey(part)) {
            wholes.set(whole);
          }
          if (partition.members().containsKey(whole)) {
            parts.set(part);
          }
        });
    BitSet siblings = new BitSet();
    Int2IntOpenHashMap shared = new Int2IntOpenHashMap();
    forEachContainment(
        (part, whole) -> {
          if (wholes.get(whole)) {
            siblings.set(part);
          }
          if (parts.get(part)) {
            shared.addTo(whole, 1);
          }
        });
    siblings.stream().filter(place -> !shared.containsKey(place)).forEach(siblings::clear);
    siblings.andNot(wholes);
    siblings.andNot(parts);
    IntSet typing = topology.ontology().properties().below(RDF.type.getURI()).terms();
    graph
        .triples()
        .withPredicates(typing, /* withLiteral= */ false)
        .forEach(triple -> siblings.clear(graph.triples().subject(triple)));
    List<String> names =
        siblings.stream()
            .filter(
                place ->
                    !partition.members().containsKey(place)
                        && !topology.ontology().identities().isLinked(place)
                        && topology.dimension(place) == DimensionType.REGION)
            .boxed()
            .sorted(graph.terms()::compare)
            .map(
                place ->
                    "%s (%s)"
                        .formatted(
                            graph.shorten(place), CountText.of(shared.get((int) place), "part")))
            .toList();
    return Optional.of(names)
        .filter(some -> !some.isEmpty())
        .map(
            some ->
                new Warning(
                    "missing-member",
                    "the partition %s may lack %s with no class, beside its members and with parts in them: %s; give each the class to see those conflicts"
                        .formatted(
                            graph.shorten(partition.type()),
                            CountText.of(some.size(), "place"),
                            CountText.list(some, MOST_NAMES))));
  }

  private void forEachContainment(Visitor visitor) {
    StatementTable statements = topology.statements();
    for (int s : statements.all().toArray()) {
      Relation relation = topology.relation(Rcc8Encoding.INTERIORS, s);
      if (relation.implies(WITHIN) && !relation.implies(Relation.IDENTITY)) {
        visitor.visit(statements.subject(s), statements.object(s));
      } else if (relation.implies(WITHIN.converse()) && !relation.implies(Relation.IDENTITY)) {
        visitor.visit(statements.object(s), statements.subject(s));
      }
    }
  }
}
