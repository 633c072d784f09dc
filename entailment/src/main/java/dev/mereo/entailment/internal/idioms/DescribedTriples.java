package dev.mereo.entailment.internal.idioms;

import dev.mereo.entailment.internal.data.EncodedGraph;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Property;

/**
 * Finds the triples that nodes describe by their subject, predicate and object, in some vocabulary.
 */
public final class DescribedTriples {
  private static final int AMBIGUOUS = -1;

  private DescribedTriples() {}

  /** A node with two of any part describes nothing. Each stands at the line of its predicate. */
  public static List<EncodedGraph.Quotation> in(
      EncodedGraph graph, Property subject, Property predicate, Property object) {
    Int2IntMap predicates = parts(graph, predicate);
    Int2IntMap subjects = parts(graph, subject);
    Int2IntMap objects = parts(graph, object);
    IntFunction<Node> value = triple -> graph.terms().node(graph.triples().object(triple));
    List<EncodedGraph.Quotation> found = new ArrayList<>();
    for (int node : predicates.keySet()) {
      int[] parts = {predicates.get(node), subjects.get(node), objects.get(node)};
      if (Arrays.stream(parts).noneMatch(part -> part == AMBIGUOUS)) {
        found.add(
            graph.quote(
                Triple.create(value.apply(parts[1]), value.apply(parts[0]), value.apply(parts[2])),
                parts));
      }
    }
    return found;
  }

  /** By each node, its one triple with the predicate. */
  private static Int2IntMap parts(EncodedGraph graph, Property predicate) {
    Int2IntMap parts = new Int2IntLinkedOpenHashMap();
    parts.defaultReturnValue(AMBIGUOUS);
    IntSet wanted = IntSet.of(graph.terms().find(predicate.getURI()));
    for (int triple : graph.sortedTriples(wanted, /* withLiteral= */ false)) {
      parts.mergeInt(graph.triples().subject(triple), triple, (one, other) -> AMBIGUOUS);
    }
    return parts;
  }
}
