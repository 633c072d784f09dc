package dev.mereo.reasoner.internal.explanation;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.reasoner.internal.elimination.EliminatedNetwork;
import dev.mereo.reasoner.internal.elimination.Elimination;
import dev.mereo.reasoner.internal.elimination.Sweep;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Chain;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.NodeLabels;
import dev.mereo.reasoner.internal.network.SearchQueue;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Derives what the consistent rest of a network says by itself, without any anchors. */
public final class PathConsequences {
  private static final Relation PART_OF = TopologicalProperty.SF_WITHIN.relation();

  private final Supplier<Adjacency> maker;
  private final IntComparator order;
  private final EliminatedNetwork eliminated;
  private @Nullable Adjacency adjacency;

  /** The adjacency is built on first use, since a check needs none. */
  public PathConsequences(
      Network network, IntComparator order, BitSet excluded, Elimination elimination) {
    this.maker = () -> new Adjacency(network, excluded);
    this.order = network.withFixedLast(order);
    this.eliminated = elimination.eliminated();
  }

  public PathConsequences(Adjacency adjacency, IntComparator order, EliminatedNetwork eliminated) {
    this.maker = () -> adjacency;
    this.order = adjacency.network().withFixedLast(order);
    this.eliminated = eliminated;
  }

  public synchronized Adjacency adjacency() {
    if (adjacency == null) {
      adjacency = maker.get();
    }
    return adjacency;
  }

  public EliminatedNetwork eliminated() {
    return eliminated;
  }

  public Relation relation(int from, int to) {
    return relations(from, to).apply(to);
  }

  /**
   * The minimal labels to some targets. An edge with one base relation cannot be tightened, so the
   * sweep is put off until a target has none. The function is for one thread.
   */
  public IntFunction<Relation> relations(int from, int... targets) {
    return new IntFunction<>() {
      private @Nullable Sweep sweep;

      @Override
      public Relation apply(int to) {
        if (sweep == null) {
          Relation edge = edge(eliminated.rank(from), eliminated.rank(to));
          if (edge.isDefinite()) {
            return edge;
          }
          sweep = sweep(from, targets);
        }
        return sweep.relationTo(to);
      }
    };
  }

  private Relation edge(int rank, int other) {
    if (rank == other) {
      return Relation.IDENTITY;
    }
    return rank < other
        ? eliminated.row(rank).relationTo(other)
        : eliminated.row(other).relationTo(rank).converse();
  }

  Sweep sweep(int from, int... targets) {
    return new Sweep(eliminated, from, targets);
  }

  public List<Chain> justification(int from, int to) {
    return from == to
        ? List.of()
        : new JustificationSearch(adjacency(), order, from, to, relation(from, to)).chains();
  }

  /**
   * The minimal labels to all nodes, by propagation. A label narrows at most seven times. At the
   * limit it stops, with labels that are true but may be wide. So the nodes that meet the goal go
   * first, with the wholes, through which most of what is known of a place is reached.
   */
  public NodeLabels toAll(int from, Relation goal, int limit) {
    Adjacency arcs = adjacency();
    NodeLabels labels = new NodeLabels();
    IntArrayFIFOQueue promising = new IntArrayFIFOQueue();
    IntArrayFIFOQueue others = new IntArrayFIFOQueue();
    Adjacency.Visitor narrow =
        (arc, target, relation) -> {
          if (labels.narrow(target, relation)) {
            (relation.implies(goal) || relation.implies(PART_OF) ? promising : others)
                .enqueue(target);
          }
        };
    BooleanSupplier isFull = () -> labels.size() >= limit;
    labels.narrow(from, Relation.IDENTITY);
    promising.enqueue(from);
    while (!(promising.isEmpty() && others.isEmpty()) && !isFull.getAsBoolean()) {
      int node = (promising.isEmpty() ? others : promising).dequeueInt();
      arcs.extend(node, labels.get(node), relation -> !relation.isUniversal(), narrow, isFull);
    }
    return labels;
  }

  /** A node and the ends of its paths that stay within a bound. */
  public int[] reached(int from, Relation bound) {
    SearchQueue visits = new SearchQueue();
    visits.add(from, Relation.IDENTITY);
    spread(visits, bound);
    return visits.distinctKeys();
  }

  /** Continues the visits along all paths whose relations stay within the bound. */
  public void spread(SearchQueue visits, Relation bound) {
    Adjacency arcs = adjacency();
    Predicate<Relation> isWithin = relation -> relation.implies(bound);
    Adjacency.Visitor add = (arc, target, relation) -> visits.add(target, relation);
    BooleanSupplier isFull = visits::isFull;
    for (int i = 0; i < visits.size() && !visits.isFull(); i++) {
      arcs.extend(visits.key(i), visits.relation(i), isWithin, add, isFull);
    }
  }
}
