package dev.mereo.entailment.internal.idioms;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;

/** Reads the OWL class expressions of the data, and what being in one says of an individual. */
public final class ClassExpressions {
  /**
   * That each member has, or does not have, an individual as a value of a named property.
   *
   * @param axioms the triples that say so
   */
  public record Value(
      int property, boolean isInverse, int individual, boolean isNegated, IntList axioms) {
    Value after(IntList earlier, boolean negates) {
      IntList all = new IntArrayList(earlier);
      all.addAll(axioms);
      return new Value(property, isInverse, individual, isNegated != negates, all);
    }
  }

  /** A move from a class to one that includes it. */
  private record Step(int from, int to, IntList axioms) {}

  /** Each of these makes its subject a class expression. */
  public static final List<Property> CONSTRUCTORS =
      List.of(
          OWL2.onProperty,
          OWL2.onProperties,
          OWL2.intersectionOf,
          OWL2.unionOf,
          OWL2.complementOf,
          OWL2.oneOf,
          OWL2.onDatatype,
          OWL2.datatypeComplementOf);

  private final EncodedGraph graph;
  private final TripleTable triples;
  private final RdfLists lists;
  private final Map<Property, Int2ObjectMap<IntList>> bySubject = new HashMap<>();
  private final Int2ObjectMap<List<Step>> steps = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<List<Value>> values = new Int2ObjectOpenHashMap<>();

  public ClassExpressions(EncodedGraph graph) {
    this.graph = graph;
    triples = graph.triples();
    lists = new RdfLists(graph);
    for (int axiom : with(RDFS.subClassOf)) {
      addStep(triples.subject(axiom), triples.object(axiom), IntList.of(axiom));
    }
    for (int axiom : with(OWL2.equivalentClass)) {
      addStep(triples.subject(axiom), triples.object(axiom), IntList.of(axiom));
      addStep(triples.object(axiom), triples.subject(axiom), IntList.of(axiom));
    }
    for (int axiom : with(OWL2.intersectionOf)) {
      for (int item : items(axiom)) {
        addStep(triples.subject(axiom), triples.object(item), IntList.of(axiom, item));
      }
    }
  }

  private void addStep(int from, int to, IntList axioms) {
    steps.computeIfAbsent(from, unused -> new ArrayList<>()).add(new Step(from, to, axioms));
  }

  private IntList with(Property predicate) {
    return graph.sortedTriples(
        IntSet.of(graph.terms().find(predicate.getURI())), /* withLiteral= */ false);
  }

  /** The {@code rdf:first} triples of the list that is the object of a triple. */
  public IntList items(int triple) {
    return lists.items(triples.object(triple));
  }

  /** The triples with this subject and predicate. */
  public IntList about(int subject, Property predicate) {
    return bySubject.computeIfAbsent(predicate, this::index).getOrDefault(subject, IntList.of());
  }

  private Int2ObjectMap<IntList> index(Property predicate) {
    Int2ObjectMap<IntList> index = new Int2ObjectOpenHashMap<>();
    for (int triple : with(predicate)) {
      index.computeIfAbsent(triples.subject(triple), unused -> new IntArrayList()).add(triple);
    }
    return index;
  }

  public boolean isAnonymousExpression(int term) {
    return graph.terms().isBlank(term)
        && CONSTRUCTORS.stream().anyMatch(constructor -> !about(term, constructor).isEmpty());
  }

  /** What a class says if it is itself a {@code hasValue} restriction or the complement of one. */
  public Optional<Value> value(int type) {
    IntList complement = about(type, OWL2.complementOf);
    return complement.size() == 1
        ? restriction(triples.object(complement.getInt(0)))
            .map(value -> value.after(complement, /* negates= */ true))
        : restriction(type);
  }

  /** A node with two properties or two values is no restriction. */
  private Optional<Value> restriction(int type) {
    IntList on = about(type, OWL2.onProperty);
    IntList has = about(type, OWL2.hasValue);
    if (on.size() != 1 || has.size() != 1) {
      return Optional.empty();
    }
    IntList axioms = new IntArrayList(on);
    int property = triples.object(on.getInt(0));
    boolean isInverse = graph.terms().isBlank(property);
    if (isInverse) {
      IntList inverse = about(property, OWL2.inverseOf);
      if (inverse.isEmpty() || graph.terms().isBlank(triples.object(inverse.getInt(0)))) {
        return Optional.empty();
      }
      axioms.add(inverse.getInt(0));
      property = triples.object(inverse.getInt(0));
    }
    axioms.addAll(has);
    return Optional.of(
        new Value(property, isInverse, triples.object(has.getInt(0)), false, axioms));
  }

  /** The values of a class and of all above it, each with a shortest chain of axioms. */
  public List<Value> values(int type) {
    return values.computeIfAbsent(type, this::inherit);
  }

  private List<Value> inherit(int type) {
    Int2ObjectMap<Step> reached = search(type);
    List<Value> found = new ArrayList<>();
    for (int above : reached.keySet()) {
      value(above)
          .ifPresent(value -> found.add(value.after(chain(reached, above), /* negates= */ false)));
    }
    return found;
  }

  private static IntList chain(Int2ObjectMap<Step> reached, int end) {
    IntList axioms = new IntArrayList();
    for (Step step = reached.get(end); step.from() != step.to(); step = reached.get(step.from())) {
      axioms.addAll(0, step.axioms());
    }
    return axioms;
  }

  /** A class and all that include it. */
  public IntSet above(int type) {
    return search(type).keySet();
  }

  private Int2ObjectMap<Step> search(int type) {
    Cancellation.check();
    Int2ObjectMap<Step> reached = new Int2ObjectLinkedOpenHashMap<>();
    reached.put(type, new Step(type, type, IntList.of()));
    IntList queue = new IntArrayList(reached.keySet());
    for (int i = 0; i < queue.size(); i++) {
      for (Step step : steps.getOrDefault(queue.getInt(i), List.of())) {
        if (reached.putIfAbsent(step.to(), step) == null) {
          queue.add(step.to());
        }
      }
    }
    return reached;
  }
}
