package dev.mereo.entailment.internal.idioms;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Map;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.vocabulary.RDF;

/** Reads the RDF collections of the data, as far as their items are resources. */
public final class RdfLists {
  private static final int NONE = -1;

  private final TripleTable triples;
  private final Int2IntMap firsts = new Int2IntOpenHashMap();
  private final Int2IntMap rests = new Int2IntOpenHashMap();

  public RdfLists(EncodedGraph graph) {
    triples = graph.triples();
    for (Map.Entry<Property, Int2IntMap> part :
        Map.of(RDF.first, firsts, RDF.rest, rests).entrySet()) {
      IntSet predicate = IntSet.of(graph.terms().find(part.getKey().getURI()));
      triples
          .withPredicates(predicate, /* withLiteral= */ false)
          .forEach(triple -> part.getValue().putIfAbsent(triples.subject(triple), triple));
    }
  }

  /** The {@code rdf:first} triples of the list that starts at a node: none if it is no list. */
  public IntList items(int head) {
    IntSet items = new IntLinkedOpenHashSet();
    int cell = head;
    while (firsts.containsKey(cell) && items.add(firsts.get(cell))) {
      cell = rests.containsKey(cell) ? triples.object(rests.get(cell)) : NONE;
    }
    return new IntArrayList(items);
  }
}
