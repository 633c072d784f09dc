package dev.mereo.reasoner.internal.search;

import dev.mereo.base.internal.Cancellation;

/**
 * Enforces path consistency on the triangles of a chordal graph, in turns with the nogoods: Bliek
 * and Sam-Haroud, "Path consistency on triangulated constraint graphs", 1999. An edge is revised at
 * most eight times, each time for the cost of the degree of an end.
 *
 * <p>Two relations that allow DC compose to the universal relation. So at the start only the edges
 * that rule out DC need revising, and they are few in most networks.
 */
final class Propagation {
  private static final int CHECK_INTERVAL = 256;

  private final ChordalGraph graph;
  private final Trail trail;
  private final NogoodStore nogoods;
  private final PropagationQueue queue;

  /** The third vertices of the triangles that the arc in hand may narrow. */
  private final int[] suspects;

  private long revisions;

  Propagation(ChordalGraph graph, Trail trail, NogoodStore nogoods) {
    this.graph = graph;
    this.trail = trail;
    this.nogoods = nogoods;
    suspects = new int[graph.size()];
    queue = new PropagationQueue(graph.arcLimit());
  }

  /** A measure of the work done so far that does not depend on the machine. */
  long revisions() {
    return revisions;
  }

  /** Adds the constraints of a problem, before anything else. False if an edge is left empty. */
  boolean load(ConstraintProblem problem) {
    for (int i = 0; i < problem.size(); i++) {
      int arc = graph.arc(graph.vertex(problem.from(i)), graph.vertex(problem.to(i)));
      int label = trail.label(arc) & problem.label(i);
      trail.narrow(arc, label, Trail.DECISION, 0);
      if (label == 0) {
        return false;
      }
      if ((label & AlgebraTables.DC) == 0) {
        queue.add(graph.edge(arc), label);
      }
    }
    return !problem.isAbsurd();
  }

  /** Intersects a label with a relation, for a cause as in {@link Trail}. False if none is left. */
  boolean narrow(int arc, int allowed, int first, int second) {
    int before = trail.label(arc);
    return (before & ~allowed) == 0 || change(arc, before & allowed, first, second);
  }

  private boolean change(int arc, int label, int first, int second) {
    trail.narrow(arc, label, first, second);
    queue.add(graph.edge(arc), label);
    return label != 0;
  }

  /** Reaches the fixed point, or returns false with the step that emptied an edge on top. */
  boolean run() {
    boolean consistent = true;
    for (int edge = queue.poll(); edge != ChordalGraph.NO_ARC; edge = queue.poll()) {
      if (consistent) {
        if (revisions++ % CHECK_INTERVAL == 0) {
          Cancellation.check();
        }
        consistent = nogoods.propagate(edge, this) && extend(edge) && extend(graph.reverse(edge));
      }
    }
    return consistent;
  }

  /** Composes an arc with those that go on from its target. */
  private boolean extend(int arc) {
    int source = graph.source(arc);
    int via = graph.target(arc);
    int count =
        graph.isDense(source) && graph.isDense(via)
            ? trail.bitSets().unsupported(source, trail.label(arc), via, suspects)
            : neighbours(graph.degree(source) < graph.degree(via) ? source : via);
    for (int i = 0; i < count; i++) {
      if (!revise(arc, source, via, suspects[i])) {
        return false;
      }
    }
    return true;
  }

  /** Triangles are sought at the end of lesser degree, or a star would take quadratic time. */
  private int neighbours(int vertex) {
    for (int i = 0; i < graph.degree(vertex); i++) {
      suspects[i] = graph.target(graph.start(vertex) + i);
    }
    return graph.degree(vertex);
  }

  private boolean revise(int arc, int source, int via, int target) {
    int next = graph.arc(via, target);
    int allowed = AlgebraTables.compose(trail.label(arc), trail.label(next));
    return next == ChordalGraph.NO_ARC || narrow(graph.arc(source, target), allowed, arc, next);
  }
}
