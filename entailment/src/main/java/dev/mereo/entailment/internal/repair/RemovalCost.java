package dev.mereo.entailment.internal.repair;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;

/**
 * Rates how unlikely each triple is to be the wrong one in a conflict. A statement costs one. What
 * other statements rest on, such as a geometry, a class or an axiom, is blamed only if more than
 * half of those are in conflicts.
 */
public final class RemovalCost {
  private static final double LAST_RESORT = 1e9;

  private final EncodedGraph graph;
  private final StatementTable statements;
  private final GeometryProperties geometries;
  private final Int2IntMap axiomUses;

  /** By term, the number of statements about it, or about the feature whose geometry it is. */
  private final int[] degrees;

  public RemovalCost(TopologyNetworks topology) {
    graph = topology.graph();
    statements = topology.statements();
    geometries = topology.ontology().geometries();
    axiomUses = statements.countByAxiom();
    degrees = new int[graph.terms().size()];
    for (int statement : statements.all().toArray()) {
      degrees[statements.subject(statement)]++;
      degrees[statements.object(statement)]++;
    }
    TripleTable triples = graph.triples();
    int[] own = degrees.clone();
    for (int link : graph.groupedTriples(geometries.links(), /* withLiteral= */ false)) {
      degrees[triples.object(link)] += own[triples.subject(link)];
    }
  }

  public double cost(int triple) {
    int predicate = graph.triples().predicate(triple);
    if (axiomUses.containsKey(triple)) {
      return 2.5 + axiomUses.get(triple) / 2.0;
    }
    if (isAxiom(triple) || graph.isDerivedByRule(triple)) {
      return LAST_RESORT;
    }
    boolean isPlain =
        graph.triples().hasLiteral(triple)
            ? !geometries.serialisations().contains(predicate)
            : statements.find(graph.triple(triple)) >= 0;
    return isPlain ? 1 : (graph.triples().hasLiteral(triple) ? 1.25 : 1.4) + degree(triple) / 2.0;
  }

  public int degreeOf(int place) {
    return degrees[place];
  }

  /** The number of statements about a triple's subject. */
  public int degree(int triple) {
    return degrees[graph.triples().subject(triple)];
  }

  /** Whether it is of any use to know how many conflicts a triple is in. */
  public boolean isRanked(int triple) {
    return !axiomUses.containsKey(triple) && !isAxiom(triple) && !isLink(triple);
  }

  private boolean isLink(int triple) {
    return geometries.links().contains(graph.triples().predicate(triple));
  }

  private boolean isAxiom(int triple) {
    Triple terms = graph.triple(triple);
    return terms.getPredicate().getURI().startsWith(RDFS.uri)
        || terms.getPredicate().equals(OWL2.equivalentProperty.asNode())
        || terms.getObject().hasURI(Partition.CLASS);
  }
}
