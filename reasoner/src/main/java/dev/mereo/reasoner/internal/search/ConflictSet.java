package dev.mereo.reasoner.internal.search;

/** Records, for each edge, the lost base relations that are held responsible for a conflict. */
final class ConflictSet {
  private final ChordalGraph graph;
  private final byte[] bases;

  ConflictSet(ChordalGraph graph) {
    this.graph = graph;
    bases = new byte[graph.arcLimit()];
  }

  int on(int arc) {
    int edge = graph.edge(arc);
    int blamed = bases[edge] & AlgebraTables.ALL;
    return edge == arc ? blamed : AlgebraTables.converse(blamed);
  }

  void set(int arc, int blamed) {
    int edge = graph.edge(arc);
    bases[edge] = (byte) (edge == arc ? blamed : AlgebraTables.converse(blamed));
  }
}
