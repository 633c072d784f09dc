package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms below each term by a transitive predicate, and the axioms that put them there.
 */
public final class Hierarchy {
  private final EncodedGraph graph;

  /** The axioms whose object is each term, in the order of their names. */
  private final Int2ObjectMap<IntList> axiomsInto = new Int2ObjectOpenHashMap<>();

  /** The predicates of the axioms, with what makes them so. */
  private final Branch predicates;

  /** Reads every triple whose predicate is in the branch as an axiom. */
  public Hierarchy(EncodedGraph graph, Branch predicates) {
    this.graph = graph;
    this.predicates = predicates;
    TripleTable triples = graph.triples();
    for (int triple : triples.withPredicates(predicates.terms(), /* withLiteral= */ false)) {
      axiomsInto.computeIfAbsent(triples.object(triple), unused -> new IntArrayList()).add(triple);
    }
    axiomsInto.values().forEach(axioms -> axioms.sort(graph::compare));
  }

  /** Also puts each end of some more axioms below the other. */
  void addEquivalences(IntList axioms) {
    for (int axiom : axioms) {
      for (int end : new int[] {graph.triples().subject(axiom), graph.triples().object(axiom)}) {
        axiomsInto.computeIfAbsent(end, unused -> new IntArrayList()).add(axiom);
      }
    }
  }

  /**
   * The sub-property hierarchy, in which sub-properties of {@code rdfs:subPropertyOf} count too.
   */
  static Hierarchy ofProperties(EncodedGraph graph) {
    Int2IntMap top =
        Int2IntMaps.singleton(graph.terms().find(RDFS.subPropertyOf.getURI()), TermDictionary.NONE);
    Branch predicates = new Branch(graph.triples(), top, null, TermDictionary.NONE);
    while (true) {
      Hierarchy hierarchy = new Hierarchy(graph, predicates);
      Branch below = hierarchy.below(RDFS.subPropertyOf.getURI());
      if (below.terms().size() <= predicates.terms().size()) {
        return hierarchy;
      }
      predicates = below;
    }
  }

  public Branch below(String iri) {
    return below(graph.terms().find(iri));
  }

  /** The term and all below it, or nothing for {@link TermDictionary#NONE}. */
  public Branch below(int root) {
    Int2IntMap upward = new Int2IntLinkedOpenHashMap();
    IntList queue = new IntArrayList();
    if (root != TermDictionary.NONE) {
      upward.put(root, TermDictionary.NONE);
      queue.add(root);
    }
    for (int i = 0; i < queue.size(); i++) {
      for (int axiom : axiomsInto(queue.getInt(i))) {
        int term = graph.triples().otherEnd(axiom, queue.getInt(i));
        if (!upward.containsKey(term)) {
          upward.put(term, axiom);
          queue.add(term);
        }
      }
    }
    return new Branch(graph.triples(), upward, predicates, TermDictionary.NONE);
  }

  Branch predicates() {
    return predicates;
  }

  /** The terms that have another below them. */
  IntSet superiors() {
    return axiomsInto.keySet();
  }

  IntList axiomsInto(int term) {
    return axiomsInto.getOrDefault(term, IntList.of());
  }

  /**
   * A term and all below it.
   *
   * @param upward for each of them, the first axiom on a shortest way to the top
   * @param predicates what makes the predicates of those axioms count
   * @param inverseOf the predicate of the axioms that turn a term into its complement
   */
  public record Branch(
      TripleTable triples, Int2IntMap upward, @Nullable Branch predicates, int inverseOf) {
    public IntSet terms() {
      return upward.keySet();
    }

    /** A triple that uses a term of the branch, followed by the axioms of that term. */
    public IntList support(int triple, int term) {
      IntList result = axioms(term);
      result.add(0, triple);
      return result;
    }

    /** The triples that lead from a term of the branch to its top. */
    public IntList axioms(int term) {
      IntList axioms = new IntArrayList();
      int key = term;
      for (int axiom = upward.get(key); axiom != TermDictionary.NONE; axiom = upward.get(key)) {
        axioms.add(axiom);
        int predicate = triples.predicate(axiom);
        if (predicates != null && predicates.terms().contains(predicate)) {
          axioms.addAll(predicates.axioms(predicate));
        }
        int next = triples.otherEnd(axiom, key < 0 ? ~key : key);
        key = (key < 0) == (predicate == inverseOf) ? next : ~next;
      }
      return axioms;
    }
  }
}
