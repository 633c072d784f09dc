package dev.mereo.entailment.internal.schema;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;

/**
 * Reads what RDFS and OWL say of the properties of the data, and finds those in a misspelt
 * GeoSPARQL namespace.
 */
public final class PropertyHierarchy {
  /**
   * Where one predicate holds, another does not: because it is its negation, or they are disjoint.
   */
  public record Exclusion(int denier, int denied, IntList axioms) {}

  private final EncodedGraph graph;
  private final Hierarchy hierarchy;
  private final Hierarchy.Branch sameAs;
  private final SameAsClasses identities;
  private final boolean forgivesNamespaces;
  private final int inverseOf;

  /**
   * The {@code owl:equivalentProperty} and {@code owl:inverseOf} axioms, by each of their terms.
   */
  private final Int2ObjectMap<IntList> synonyms = new Int2ObjectOpenHashMap<>();

  /** The terms in a misspelt GeoSPARQL namespace, by local name. */
  private final Map<String, IntList> misspelt = new HashMap<>();

  private final List<Exclusion> exclusions = new ArrayList<>();

  public PropertyHierarchy(EncodedGraph graph, ReasonerConfiguration configuration) {
    this.graph = graph;
    TermDictionary terms = graph.terms();
    hierarchy = Hierarchy.ofProperties(graph);
    sameAs = hierarchy.below(OWL2.sameAs.getURI());
    identities = new SameAsClasses(graph, sameAs.terms());
    forgivesNamespaces = configuration.reads(ReasonerConfiguration.Idiom.KNOWN_VOCABULARIES);
    inverseOf = terms.find(OWL2.inverseOf.getURI());
    IntSet predicates =
        new IntOpenHashSet(new int[] {inverseOf, terms.find(OWL2.equivalentProperty.getURI())});
    for (int axiom : graph.sortedTriples(predicates, /* withLiteral= */ false)) {
      for (int term : new int[] {graph.triples().subject(axiom), graph.triples().object(axiom)}) {
        synonyms.computeIfAbsent(term, unused -> new IntArrayList()).add(axiom);
      }
    }
    findExclusions();
    for (int term : mentioned()) {
      KnownVocabularies.misspeltName(terms.text(term))
          .ifPresent(
              name -> misspelt.computeIfAbsent(name, unused -> new IntArrayList()).add(term));
    }
  }

  private void findExclusions() {
    TripleTable triples = graph.triples();
    graph
        .predicates()
        .filter(p -> graph.terms().affirmed(p) != p)
        .forEach(p -> exclusions.add(new Exclusion(p, graph.terms().affirmed(p), IntList.of())));
    IntSet disjoint = IntSet.of(graph.terms().find(OWL2.propertyDisjointWith.getURI()));
    for (int axiom : graph.sortedTriples(disjoint, /* withLiteral= */ false)) {
      exclusions.add(
          new Exclusion(triples.subject(axiom), triples.object(axiom), IntList.of(axiom)));
      exclusions.add(
          new Exclusion(triples.object(axiom), triples.subject(axiom), IntList.of(axiom)));
    }
  }

  public List<Exclusion> exclusions() {
    return exclusions;
  }

  /** The predicates, and the properties that an axiom could lead them to, by name. */
  IntList mentioned() {
    IntSet all = new IntOpenHashSet(graph.predicates().toArray());
    all.addAll(synonyms.keySet());
    all.addAll(hierarchy.superiors());
    exclusions.forEach(exclusion -> all.addAll(hierarchy.below(exclusion.denied()).terms()));
    for (int term : all.toIntArray()) {
      for (int link : identities.linksAround(term)) {
        all.add(graph.triples().subject(link));
        all.add(graph.triples().object(link));
      }
    }
    IntList sorted = new IntArrayList(all);
    sorted.sort(graph.terms()::compare);
    return sorted;
  }

  public SameAsClasses identities() {
    return identities;
  }

  /** {@code owl:sameAs} and its sub-properties. */
  Hierarchy.Branch sameAs() {
    return sameAs;
  }

  /** A property and its sub-properties. */
  public Hierarchy.Branch below(String iri) {
    return hierarchy.below(iri);
  }

  public Hierarchy.Branch below(int property) {
    return hierarchy.below(property);
  }

  /**
   * The properties that imply the one of GeoSPARQL with this local name, from subject to object.
   */
  public Hierarchy.Branch implyingGeo(String localName) {
    IntList tops = new IntArrayList();
    tops.add(graph.terms().find(TopologicalProperty.NAMESPACE + localName));
    if (forgivesNamespaces) {
      tops.addAll(misspelt.getOrDefault(localName, IntList.of()));
    }
    return implying(tops, /* withInverses= */ false);
  }

  /**
   * The properties that imply another by a chain of axioms. One that does so from object to subject
   * is given as the complement of its number.
   */
  public Hierarchy.Branch implying(int top) {
    return implying(IntList.of(top), /* withInverses= */ true);
  }

  private Hierarchy.Branch implying(IntList tops, boolean withInverses) {
    TripleTable triples = graph.triples();
    Int2IntMap upward = new Int2IntLinkedOpenHashMap();
    IntList queue = IntArrayList.toList(tops.intStream().filter(top -> top != TermDictionary.NONE));
    queue.forEach(top -> upward.put(top, TermDictionary.NONE));
    for (int i = 0; i < queue.size(); i++) {
      boolean isInverse = queue.getInt(i) < 0;
      int term = isInverse ? ~queue.getInt(i) : queue.getInt(i);
      for (int axiom : axiomsInto(term)) {
        boolean turns = triples.predicate(axiom) == inverseOf;
        int other = triples.otherEnd(axiom, term);
        int key = isInverse == turns ? other : ~other;
        if ((withInverses || !turns) && !upward.containsKey(key)) {
          upward.put(key, axiom);
          queue.add(key);
        }
      }
    }
    return new Hierarchy.Branch(triples, upward, hierarchy.predicates(), inverseOf);
  }

  /** Those that make another property the same come first, since {@code reduce} prefers them. */
  private IntList axiomsInto(int term) {
    IntList axioms = new IntArrayList(synonyms.getOrDefault(term, IntList.of()));
    identities
        .linksAround(term)
        .intStream()
        .filter(l -> graph.triples().subject(l) == term || graph.triples().object(l) == term)
        .forEach(axioms::add);
    axioms.sort(graph::compare);
    axioms.addAll(hierarchy.axiomsInto(term));
    return axioms;
  }

  /** The properties from which RDFS concludes more than what some given ones say. */
  IntSet implyingMoreThan(IntSet given) {
    TripleTable triples = graph.triples();
    IntSet tops = new IntOpenHashSet(hierarchy.superiors());
    tops.removeAll(given);
    for (Property end : List.of(RDFS.domain, RDFS.range)) {
      triples
          .withPredicates(below(end.getURI()).terms(), /* withLiteral= */ false)
          .forEach(axiom -> tops.add(triples.subject(axiom)));
    }
    return implying(new IntArrayList(tops), /* withInverses= */ false).terms();
  }

  /** Whether an axiom makes its subject a sub-property, and so perhaps more than a synonym. */
  boolean narrows(int axiom) {
    return hierarchy.predicates().terms().contains(graph.triples().predicate(axiom));
  }
}
