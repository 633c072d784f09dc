package dev.mereo.entailment.internal.data;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;

/**
 * Records the stated triples from which a spelled-out one follows, where a reader needs to see
 * them.
 */
public final class DerivedTripleOrigins {
  private final Int2ObjectMap<IntList> byTriple = new Int2ObjectOpenHashMap<>();

  public void put(int triple, IntList premises) {
    byTriple.put(triple, premises);
  }

  /** Some triples, and then their premises. */
  IntCollection addedTo(IntCollection triples) {
    if (byTriple.isEmpty()) {
      return triples;
    }
    IntSet all = new IntLinkedOpenHashSet(triples);
    triples.forEach(triple -> all.addAll(of(triple)));
    return all;
  }

  /**
   * The numbers of some statements, without the premises of any. Hiding a premise leaves what was
   * spelled out from it, so a repair must not choose one.
   */
  public int[] removable(List<LocatedTriple> statements) {
    IntSet all = new IntLinkedOpenHashSet();
    statements.forEach(statement -> all.add(statement.number()));
    statements.forEach(statement -> of(statement.number()).forEach(all::remove));
    return all.toIntArray();
  }

  private IntList of(int triple) {
    return byTriple.getOrDefault(triple, IntList.of());
  }
}
