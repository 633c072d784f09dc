package dev.mereo.entailment.internal.schema;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Triples;
import dev.mereo.entailment.internal.idioms.Coordinates;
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
 * Cuts out of a corpus what describes a few terms. The geometry of a place, its kind and its
 * memberships rest on the triples about its <em>group</em>: all that links to geometries and
 * measurements, and {@code owl:sameAs}, join to it.
 */
public final class Descriptions {
  private final Corpus corpus;
  private final IntList axioms;

  /** The predicates that join a group. */
  private final IntSet links = new IntOpenHashSet();

  /** The predicates that give their subjects a class, and their objects. */
  private final IntSet withDomain = new IntOpenHashSet();

  private final IntSet withRange = new IntOpenHashSet();

  /** Takes the {@link #axiomsOf axioms} of this version or an earlier one. */
  Descriptions(Corpus corpus, Ontology ontology, IntList axioms) {
    this.corpus = corpus;
    this.axioms = axioms;
    Properties properties = ontology.properties();
    links.addAll(ontology.geometries().links());
    links.addAll(properties.sameAs().terms());
    Stream.concat(
            Stream.of("hasArea", "hasLength", "hasPerimeterLength")
                .map(TopologicalProperty.NAMESPACE::concat),
            Coordinates.predicates().stream())
        .mapToInt(corpus.terms()::find)
        .forEach(links::add);
    Triples triples = corpus.among(axioms).triples();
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
  static IntList axiomsOf(Corpus corpus, Ontology ontology) {
    IntSet predicates = new IntOpenHashSet();
    Stream.of(RDFS.subClassOf, RDFS.domain, RDFS.range, OWL2.equivalentClass)
        .forEach(
            property -> predicates.addAll(ontology.properties().below(property.getURI()).terms()));
    IntSet axioms =
        new IntOpenHashSet(corpus.triples().withPredicates(predicates, /* withLiteral= */ false));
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
    Triples triples = corpus.triples();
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
  public Corpus of(IntSet groups) {
    Triples triples = corpus.triples();
    IntSet some = new IntOpenHashSet(axioms);
    for (int term : groups) {
      triples
          .at(term)
          .filter(
              triple ->
                  triples.subject(triple) == term || describesObject(triples.predicate(triple)))
          .forEach(some::add);
    }
    return corpus.among(some);
  }
}
