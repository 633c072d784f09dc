package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What follows from a network, answered on demand. The constraints of the reported conflicts are
 * left out, and every answer is exact for the rest. Safe for concurrent use.
 */
public final class Closure {
  /** Receives a node and the tightest relation to it. */
  public interface Visitor {
    void visit(int node, Relation relation);
  }

  private final Diagnosis diagnosis;
  private final IntComparator order;

  /**
   * Decides a network.
   *
   * @param order a total order of the constraints, which breaks ties between equally good conflicts
   *     and proofs. No result depends on how nodes and constraints are numbered.
   */
  public Closure(Network network, IntComparator order) {
    this.diagnosis = new Diagnosis(network, order);
    this.order = order;
  }

  /**
   * Minimal conflicts, smallest first. Any other conflict shares a constraint with one of these.
   * Each is a closed chain, or a single constraint with the empty relation.
   */
  public List<Chain> conflicts() {
    return diagnosis.conflicts();
  }

  /** The tightest relation from one node to another. */
  public Relation relation(int from, int to) {
    return new Sweep(diagnosis.rest(), from, to).relationTo(to);
  }

  /**
   * Chains from one node to the other whose relations intersect to the tightest one, and from which
   * no constraint can be dropped. There is none when there is nothing to prove.
   */
  public List<Chain> proof(int from, int to) {
    return from == to
        ? List.of()
        : new ProofSearch(diagnosis.adjacency(), order, from, to, relation(from, to)).chains();
  }

  /**
   * Visits, in no given order, each other node to which the tightest relation is not universal and
   * implies the goal. A search for wholes, for parts or for connected nodes leaves the rest of the
   * network alone; only a goal that allows DC has to look at everything known.
   */
  public void forEachRelated(int from, Relation goal, Visitor visitor) {
    Optional<Relation> bound =
        Stream.of(
                TopologicalProperty.SF_WITHIN,
                TopologicalProperty.SF_CONTAINS,
                TopologicalProperty.SF_INTERSECTS)
            .map(TopologicalProperty::relation)
            .filter(goal::implies)
            .findFirst();
    Visitor filter =
        (node, relation) -> {
          if (node != from && relation.implies(goal)) {
            visitor.visit(node, relation);
          }
        };
    if (bound.isEmpty()) {
      Labels labels = propagate(from, relation -> !relation.isUniversal());
      for (int node : labels.keys()) {
        filter.visit(node, labels.get(node));
      }
      return;
    }
    // Paths within the bound reach exactly the nodes within it, but other paths may say more.
    int[] nodes = propagate(from, relation -> relation.implies(bound.get())).keys();
    Sweep sweep = new Sweep(diagnosis.rest(), from, nodes);
    for (int node : nodes) {
      filter.visit(node, sweep.relationTo(node));
    }
  }

  /** Intersects all paths that stay wanted. A label narrows at most seven times. */
  private Labels propagate(int from, Predicate<Relation> wanted) {
    Adjacency adjacency = diagnosis.adjacency();
    Labels labels = new Labels();
    IntArrayFIFOQueue pending = new IntArrayFIFOQueue();
    Adjacency.Visitor narrow =
        (arc, target, relation) -> {
          if (labels.narrow(target, relation)) {
            pending.enqueue(target);
          }
        };
    labels.narrow(from, Relation.IDENTITY);
    pending.enqueue(from);
    while (!pending.isEmpty()) {
      int node = pending.dequeueInt();
      adjacency.extend(node, labels.get(node), wanted, narrow);
    }
    return labels;
  }
}
