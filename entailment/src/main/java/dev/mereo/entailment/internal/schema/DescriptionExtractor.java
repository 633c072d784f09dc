package dev.mereo.entailment.internal.schema;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;

/**
 * Extracts from an encoded graph the triples that describe a few terms. The geometry of a place,
 * its dimension and its memberships rest on the triples about its <em>group</em>: the terms that
 * are connected to it by {@code owl:sameAs} and by links to geometries and measurements.
 */
public final class DescriptionExtractor {
  private final EncodedGraph graph;
  private final IntList axioms;

  /** The predicates that join a group. */
  private final IntSet links = new IntOpenHashSet();

  /** The predicates that give their subjects a class, and their objects. */
  private final IntSet withDomain = new IntOpenHashSet();

  private final IntSet withRange = new IntOpenHashSet();

  /** Takes the {@link #axiomsOf axioms} of this version or an earlier one. */
  DescriptionExtractor(EncodedGraph graph, Ontology ontology, IntList axioms) {
    this.graph = graph;
    this.axioms = axioms;
    PropertyHierarchy properties = ontology.properties();
    links.addAll(ontology.geometries().links());
    links.addAll(properties.sameAs().terms());
    Stream.concat(
            Stream.of("hasArea", "hasLength", "hasPerimeterLength")
                .map(TopologicalProperty.NAMESPACE::concat),
            LatLongPoints.predicates().stream())
        .mapToInt(graph.terms()::find)
        .forEach(links::add);
    TripleTable triples = graph.among(axioms).triples();
    for (Property end : List.of(RDFS.domain, RDFS.range)) {
      for (int axiom :
          triples.withPredicates(
              properties.below(end.getURI()).terms(), /* withLiteral= */ false)) {
        (end.equals(RDFS.domain) ? withDomain : withRange)
            .addAll(properties.below(triples.subject(axiom)).terms());
      }
    }
  }

  /** The triples from which the classes of any term may follow. */
  static IntList axiomsOf(EncodedGraph graph, Ontology ontology) {
    IntSet predicates = new IntOpenHashSet();
    Stream.of(RDFS.subClassOf, RDFS.domain, RDFS.range, OWL2.equivalentClass)
        .forEach(
            property -> predicates.addAll(ontology.properties().below(property.getURI()).terms()));
    IntSet axioms =
        new IntOpenHashSet(graph.triples().withPredicates(predicates, /* withLiteral= */ false));
    ontology.partitions().forEach(partition -> axioms.addAll(partition.declaration()));
    return new IntArrayList(axioms);
  }

  boolean describesObject(int predicate) {
    return links.contains(predicate) || withRange.contains(predicate);
  }

  boolean hasDomain(int predicate) {
    return withDomain.contains(predicate);
  }

  /** Some terms, and the others of their groups. */
  public IntSet groupsOf(IntCollection terms) {
    TripleTable triples = graph.triples();
    IntSet found = new IntOpenHashSet(terms);
    IntArrayList open = new IntArrayList(found);
    while (!open.isEmpty()) {
      int term = open.popInt();
      triples
          .at(term)
          .filter(
              triple -> !triples.hasLiteral(triple) && links.contains(triples.predicate(triple)))
          .map(triple -> triples.otherEnd(triple, term))
          .filter(found::add)
          .forEach(open::push);
    }
    return found;
  }

  /** A view of the axioms, and of all that describes some whole groups. */
  public EncodedGraph of(IntSet groups) {
    TripleTable triples = graph.triples();
    IntSet some = new IntOpenHashSet(axioms);
    for (int term : groups) {
      triples
          .at(term)
          .filter(
              triple ->
                  triples.subject(triple) == term || describesObject(triples.predicate(triple)))
          .forEach(some::add);
    }
    return graph.among(some);
  }
}
