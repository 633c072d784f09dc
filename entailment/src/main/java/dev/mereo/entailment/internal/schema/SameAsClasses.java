package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/**
 * Groups the terms that {@code owl:sameAs} joins, directly or through others. Such terms are the
 * <em>names</em> of one <em>thing</em>.
 */
public final class SameAsClasses {
  private final TripleTable triples;
  private final IntList links;

  private final UnionFind things = new UnionFind();
  private final Map<Integer, IntList> linksByRoot = new ConcurrentHashMap<>();

  SameAsClasses(EncodedGraph graph, IntSet predicates) {
    triples = graph.triples();
    links = triples.withPredicates(predicates, /* withLiteral= */ false);
    links.forEach(link -> things.join(triples.subject(link), triples.object(link)));
    things.flatten();
  }

  public boolean exist() {
    return !links.isEmpty();
  }

  public boolean isLinked(int term) {
    return things.wasJoined(term);
  }

  /** A number that just the names of one thing share. */
  public int thing(int term) {
    return things.root(term);
  }

  /** The links among the names of one thing. The first call for each looks at every link. */
  IntList linksAround(int term) {
    return isLinked(term)
        ? linksByRoot.computeIfAbsent(thing(term), root -> linksOf(thing -> thing == root))
        : IntList.of();
  }

  /** The fewest links that lead from one name of a thing to another. */
  public IntList path(int from, int to) {
    Int2IntMap reachedBy =
        new Int2IntOpenHashMap(new int[] {from}, new int[] {TermDictionary.NONE});
    IntList queue = IntArrayList.of(from);
    for (int i = 0; !reachedBy.containsKey(to); i++) {
      int name = queue.getInt(i);
      for (int link : linksAround(from)) {
        boolean isHere = triples.subject(link) == name || triples.object(link) == name;
        if (isHere && !reachedBy.containsKey(triples.otherEnd(link, name))) {
          reachedBy.put(triples.otherEnd(link, name), link);
          queue.add(triples.otherEnd(link, name));
        }
      }
    }
    IntList path = new IntArrayList();
    for (int name = to; name != from; name = triples.otherEnd(reachedBy.get(name), name)) {
      path.add(reachedBy.get(name));
    }
    return path;
  }

  /** The links among the names of the things that pass the test. */
  IntList linksOf(IntPredicate wanted) {
    return IntArrayList.toList(
        links.intStream().filter(link -> wanted.test(thing(triples.subject(link)))));
  }
}
