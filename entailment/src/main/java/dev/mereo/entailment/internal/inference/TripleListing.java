package dev.mereo.entailment.internal.inference;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.reasoner.internal.Closure;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** Lists all that is entailed between distinct places, in the order of their names. */
public final class TripleListing {
  private static final List<TopologicalProperty> PROPERTIES = List.of(TopologicalProperty.values());
  private static final List<Node> PREDICATES =
      PROPERTIES.stream().map(property -> NodeFactory.createURI(property.iri())).toList();

  private final TopologyNetworks topology;
  private final TermDictionary terms;
  private final StatementTable statements;
  private final BitSet listed;
  private final Inference inference;
  private final int[] byName;
  private final int[] positions;

  /** By their subjects. They are listed as stated, though nothing is derived from them. */
  private final Int2ObjectMap<IntList> excluded = new Int2ObjectOpenHashMap<>();

  public TripleListing(QueryNetworks networks) {
    topology = networks.base();
    terms = topology.graph().terms();
    statements = topology.statements();
    listed = topology.places().listed();
    inference = new Inference(networks, /* readsGeometries= */ true);
    byName = listed.stream().toArray();
    IntArrays.mergeSort(byName, terms::compare);
    positions = new int[terms.size()];
    for (int i = 0; i < byName.length; i++) {
      positions[byName[i]] = i;
    }
    for (int s = 0; s < statements.size(); s++) {
      if (topology.isExcluded(s) && statements.subject(s) != statements.object(s)) {
        excluded.computeIfAbsent(statements.subject(s), unused -> new IntArrayList(2)).add(s);
      }
    }
  }

  /** The sink is called on this thread only. */
  public void stream(Set<TopologicalProperty> wanted, Consumer<Triple> sink) {
    SearchGoals goals = inference.goals(wanted);
    int mask = bits(wanted);
    OrderedBatches.run(
        byName.length,
        position -> rows(byName[position], goals, mask),
        (rows, position) -> emit(byName[position], rows, sink));
  }

  /** In order, the position of each object in the high half and its properties in the low. */
  private long[] rows(int subject, SearchGoals goals, int wanted) {
    Int2ObjectMap<Collection<TopologicalProperty>> found =
        inference.from(subject, goals, listed::get, Closure.NO_LIMIT).properties();
    for (int statement : excluded.getOrDefault(subject, IntList.of())) {
      Inference.add(
          found,
          statements.object(statement),
          statements.meanings(statement).stream()
              .filter(PredicateMeanings.Meaning::isDirect)
              .flatMap(meaning -> meaning.constraint().property().stream())
              .toList());
    }
    LongList rows = new LongArrayList(found.size());
    for (Int2ObjectMap.Entry<Collection<TopologicalProperty>> entry :
        Int2ObjectMaps.fastIterable(found)) {
      int properties = bits(entry.getValue()) & wanted;
      if (properties != 0) {
        rows.add((long) positions[entry.getIntKey()] << Integer.SIZE | properties);
      }
    }
    long[] sorted = rows.toLongArray();
    Arrays.sort(sorted);
    return sorted;
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  private static int bits(Collection<TopologicalProperty> properties) {
    int bits = 0;
    for (TopologicalProperty property : properties) {
      bits |= 1 << property.ordinal();
    }
    return bits;
  }

  private void emit(int place, long[] rows, Consumer<Triple> sink) {
    Node subject = terms.node(place);
    for (long row : rows) {
      Node object = terms.node(byName[(int) (row >> Integer.SIZE)]);
      for (int bits = (int) row; bits != 0; bits &= bits - 1) {
        Node predicate = PREDICATES.get(Integer.numberOfTrailingZeros(bits));
        sink.accept(Triple.create(subject, predicate, object));
      }
    }
  }
}
