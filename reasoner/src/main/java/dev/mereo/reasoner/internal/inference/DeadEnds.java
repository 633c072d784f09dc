package dev.mereo.reasoner.internal.inference;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.reasoner.internal.explanation.PathConsequences;
import dev.mereo.reasoner.internal.network.Adjacency;
import dev.mereo.reasoner.internal.network.Network;
import dev.mereo.reasoner.internal.network.PathFilter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes from which a path that a filter does not accept yet never will be: in a search
 * for non-tangential parts, those with no such constraint below them.
 */
final class DeadEnds {
  private final PathConsequences paths;
  private final PathFilter filter;
  private final @Nullable IntPredicate isAnchored;

  /** Takes the test for anchored nodes if paths may step from one of them to another. */
  DeadEnds(PathConsequences paths, PathFilter filter, @Nullable IntPredicate isAnchored) {
    this.paths = paths;
    this.filter = filter;
    this.isAnchored = isAnchored;
  }

  /** It takes a pass over the network. */
  BitSet nodes() {
    Network network = paths.adjacency().network();
    BitSet decisive = new BitSet();
    BitSet passable = new BitSet();
    classify(
        isAnchored == null ? relationsIn(network) : Subalgebra.GEOSPARQL.members(),
        decisive,
        passable);
    BitSet found = new BitSet();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (decisive.get(index(network.relation(arc)))) {
        found.set(network.source(arc));
      }
    }
    for (int node = 0; isAnchored != null && node < network.nodeCount(); node++) {
      if (isAnchored.test(node)) {
        found.set(node);
      }
    }
    spreadBackwards(found, passable);
    found.flip(0, network.nodeCount());
    return found;
  }

  private static List<Relation> relationsIn(Network network) {
    BitSet codes = new BitSet();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      codes.set(index(network.relation(arc)));
    }
    return codes.stream().mapToObj(code -> Relation.ofCode((byte) code)).toList();
  }

  /** Marks the relations that can make a path accepted, and those that can continue one so far. */
  private void classify(List<Relation> steps, BitSet decisive, BitSet passable) {
    List<Relation> reached = new ArrayList<>(List.of(Relation.IDENTITY));
    for (int i = 0; i < reached.size(); i++) {
      for (Relation step : steps) {
        Relation path = reached.get(i).compose(step);
        if (filter.follows(path) && !reached.contains(path)) {
          reached.add(path);
        }
        if (filter.follows(path) && !filter.accepts(reached.get(i))) {
          (filter.accepts(path) ? decisive : passable).set(index(step));
        }
      }
    }
  }

  private void spreadBackwards(BitSet found, BitSet passable) {
    Adjacency arcs = paths.adjacency();
    IntList pending = IntArrayList.toList(found.stream());
    for (int i = 0; i < pending.size(); i++) {
      arcs.extend(
          pending.getInt(i),
          Relation.IDENTITY,
          back -> passable.get(index(back.converse())),
          (arc, earlier, back) -> {
            if (!found.get(earlier)) {
              found.set(earlier);
              pending.add(earlier);
            }
          });
    }
  }

  private static int index(Relation relation) {
    return Byte.toUnsignedInt(relation.code());
  }
}
