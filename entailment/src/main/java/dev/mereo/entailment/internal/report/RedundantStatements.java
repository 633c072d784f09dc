package dev.mereo.entailment.internal.report;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;

/** Lists the statements that are to be dropped, as numbers since they may be millions. */
public final class RedundantStatements {
  private final EncodedGraph graph;
  private final StatementTable statements;
  private final BitSet triples = new BitSet();

  public RedundantStatements(EncodedGraph graph, StatementTable statements, IntList triples) {
    this.graph = graph;
    this.statements = statements;
    triples.forEach(this.triples::set);
  }

  public int count() {
    return triples.cardinality();
  }

  public boolean contains(Triple triple) {
    int statement = statements.find(triple);
    return statement >= 0 && triples.get(statements.triple(statement));
  }

  public Stream<Triple> triples() {
    return triples.stream().mapToObj(graph::triple);
  }
}
