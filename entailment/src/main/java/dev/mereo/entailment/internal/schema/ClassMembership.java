package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Finds the members of some classes under RDFS: by a type, a subclass, a domain or a range. */
public final class ClassMembership {
  /** Receives a member, one of the classes that were asked for, and the triples that join them. */
  public interface Visitor {
    void visit(int member, int top, IntList triples);
  }

  private final EncodedGraph graph;
  private final PropertyHierarchy properties;

  /** For each class, the branches that it is in, by their tops. */
  private final Int2ObjectMap<Int2ObjectMap<Hierarchy.Branch>> branches =
      new Int2ObjectOpenHashMap<>();

  public ClassMembership(EncodedGraph graph, PropertyHierarchy properties, IntCollection tops) {
    this(graph, properties, tops, IntList.of());
  }

  /** Also follows some axioms that make two classes the same. */
  ClassMembership(
      EncodedGraph graph, PropertyHierarchy properties, IntCollection tops, IntList equivalences) {
    this.graph = graph;
    this.properties = properties;
    Hierarchy classes = new Hierarchy(graph, properties.below(RDFS.subClassOf.getURI()));
    classes.addEquivalences(equivalences);
    for (int top : tops) {
      Hierarchy.Branch branch = classes.below(top);
      for (int type : branch.terms()) {
        branches.computeIfAbsent(type, unused -> new Int2ObjectArrayMap<>()).put(top, branch);
      }
    }
  }

  /** Visits each reason for a membership, types before domains and ranges, and each by name. */
  public void forEachMember(Visitor visitor) {
    TripleTable triples = graph.triples();
    for (int triple : naming(properties.below(RDF.type.getURI()))) {
      visit(triple, triples.subject(triple), IntList.of(), visitor);
    }
    for (Property end : List.of(RDFS.domain, RDFS.range)) {
      for (int axiom : naming(properties.below(end.getURI()))) {
        Hierarchy.Branch users = properties.below(triples.subject(axiom));
        IntSet done = new IntOpenHashSet();
        for (int use : graph.sortedTriples(users.terms(), /* withLiteral= */ false)) {
          int term = end.equals(RDFS.domain) ? triples.subject(use) : triples.object(use);
          if (done.add(term)) {
            visit(axiom, term, users.support(use, triples.predicate(use)), visitor);
          }
        }
      }
    }
  }

  /** Visits the subjects of the triples that name a class with some other predicate than a type. */
  void forEachNamedBy(String predicate, Visitor visitor) {
    naming(properties.below(predicate))
        .forEach(triple -> visit(triple, graph.triples().subject(triple), IntList.of(), visitor));
  }

  /** The triples with a predicate of the branch and one of the classes as their object, by name. */
  private IntList naming(Hierarchy.Branch predicates) {
    IntList triples = graph.triples().withPredicates(predicates.terms(), /* withLiteral= */ false);
    triples.removeIf(triple -> !branches.containsKey(graph.triples().object(triple)));
    triples.sort(graph::compare);
    return triples;
  }

  /** Puts a term in the class that is the object of a triple, which the given ones make apply. */
  private void visit(int triple, int term, IntList link, Visitor visitor) {
    int type = graph.triples().object(triple);
    branches
        .get(type)
        .forEach(
            (top, branch) -> {
              IntList all = new IntArrayList(link);
              all.addAll(branch.support(triple, type));
              visitor.visit(term, top, all);
            });
  }
}
