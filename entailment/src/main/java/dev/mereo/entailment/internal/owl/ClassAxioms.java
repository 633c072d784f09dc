package dev.mereo.entailment.internal.owl;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.idioms.ClassExpressions;
import dev.mereo.entailment.internal.idioms.HasValueRestrictions;
import dev.mereo.entailment.internal.idioms.TypeTriples;
import dev.mereo.entailment.internal.schema.Ontology;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Finds the axioms about classes that say more than {@link HasValueRestrictions} and RDFS derive.
 */
final class ClassAxioms {
  private static final String EQUIVALENCE = "EquivalentClasses";
  private static final String SWRL_RULE = "http://www.w3.org/2003/11/swrl#Imp";

  /** Intersections that are nested deeper, or in a cycle, count as ignored. */
  private static final int DEEPEST = 100;

  private final EncodedGraph graph;
  private final TripleTable triples;
  private final Ontology ontology;
  private final PropertyRoles roles;
  private final ClassExpressions classes;
  private final IgnoredAxioms ignored;
  private final Map<Integer, AxiomSupport> ofExpressions = new HashMap<>();

  ClassAxioms(
      EncodedGraph graph,
      Ontology ontology,
      PropertyRoles roles,
      ClassExpressions classes,
      IgnoredAxioms ignored) {
    this.graph = graph;
    this.triples = graph.triples();
    this.ontology = ontology;
    this.roles = roles;
    this.classes = classes;
    this.ignored = ignored;
  }

  void review() {
    for (int axiom : ignored.with(RDF.type)) {
      ignored.add("ClassAssertion", asSuperclass(triples.object(axiom), 0), axiom);
    }
    for (int axiom : ignored.with(RDFS.subClassOf)) {
      ignored.add("SubClassOf", ofInclusion(triples.subject(axiom), triples.object(axiom)), axiom);
    }
    for (int axiom : ignored.with(OWL2.equivalentClass)) {
      ignored.add(EQUIVALENCE, ofEquivalence(triples.subject(axiom), triples.object(axiom)), axiom);
    }
    // OWL 1 gives a named class its definition directly.
    for (Property constructor : ClassExpressions.CONSTRUCTORS) {
      for (int axiom : ignored.with(constructor)) {
        if (!graph.terms().isBlank(triples.subject(axiom))) {
          ignored.add(EQUIVALENCE, ofDefinition(ofExpression(triples.subject(axiom), 0)), axiom);
        }
      }
    }
    ignoreAll("DisjointClasses", ignored.with(OWL2.disjointWith));
    ignoreAll("DisjointClasses", TypeTriples.of(graph, OWL2.AllDisjointClasses.getURI()));
    ignoreAll("DisjointUnion", ignored.with(OWL2.disjointUnionOf));
    ignoreAll("HasKey", ignored.with(OWL2.hasKey));
    ignoreAll("Rule", TypeTriples.of(graph, SWRL_RULE));
    reviewEnds();
  }

  private void ignoreAll(String kind, IntList axioms) {
    axioms.forEach(axiom -> ignored.add(kind, AxiomSupport.ALL, axiom));
  }

  private void reviewEnds() {
    IntSet dataProperties = new IntOpenHashSet();
    TypeTriples.of(graph, OWL2.DatatypeProperty.getURI())
        .forEach(declaration -> dataProperties.add(triples.subject(declaration)));
    for (int axiom : ignored.with(RDFS.domain)) {
      ignored.add("PropertyDomain", ofEnd(axiom), axiom);
    }
    for (int axiom : ignored.with(RDFS.range)) {
      int property = triples.subject(axiom);
      if (!dataProperties.contains(property)) {
        ignored.add("PropertyRange", ofEnd(axiom), axiom);
      } else if (!is(triples.object(axiom), RDFS.Literal)
          && !graph.terms().text(property).startsWith(TopologicalProperty.NAMESPACE)) {
        ignored.add("PropertyRange", AxiomSupport.ALL, axiom);
      }
    }
  }

  /** A domain or range applies to the stated triples of a property and its sub-properties. */
  private AxiomSupport ofEnd(int axiom) {
    int property = triples.subject(axiom);
    int type = triples.object(axiom);
    if (classes.isAnonymousExpression(type)
        || is(type, OWL2.Nothing)
        || !classes.values(type).isEmpty()) {
      return AxiomSupport.ALL;
    }
    boolean missesUses =
        isSpatial(type)
            && (!roles.sufficient(graph.terms().node(property)).isEmpty()
                || graph.literalUse(property).isPresent()
                || ontology.properties().implying(property).terms().size()
                    > ontology.properties().below(property).terms().size());
    return missesUses ? AxiomSupport.PART : AxiomSupport.NONE;
  }

  private AxiomSupport ofInclusion(int part, int whole) {
    if (is(part, OWL2.Nothing) || is(whole, OWL2.Thing)) {
      return AxiomSupport.NONE;
    }
    return isPlain(part) ? asSuperclass(whole, 0) : AxiomSupport.ALL;
  }

  private AxiomSupport ofEquivalence(int first, int second) {
    if (isPlain(first) && isPlain(second)) {
      return isSpatial(first) ? AxiomSupport.PART : AxiomSupport.NONE;
    }
    int other = isPlain(first) ? second : first;
    return (isPlain(first) || isPlain(second)) && classes.isAnonymousExpression(other)
        ? ofDefinition(asSuperclass(other, 0))
        : AxiomSupport.ALL;
  }

  private static AxiomSupport ofDefinition(AxiomSupport forward) {
    return forward == AxiomSupport.NONE ? AxiomSupport.CONVERSE : forward;
  }

  /** What is lost of the statement that something is in a class. */
  private AxiomSupport asSuperclass(int type, int depth) {
    if (!classes.isAnonymousExpression(type)) {
      return is(type, OWL2.Nothing) ? AxiomSupport.ALL : AxiomSupport.NONE;
    }
    if (!ofExpressions.containsKey(type)) {
      ofExpressions.put(type, AxiomSupport.ALL);
      ofExpressions.put(type, depth > DEEPEST ? AxiomSupport.ALL : ofExpression(type, depth));
    }
    return ofExpressions.getOrDefault(type, AxiomSupport.ALL);
  }

  private AxiomSupport ofExpression(int type, int depth) {
    Optional<ClassExpressions.Value> value = classes.value(type);
    if (value.isPresent()) {
      return value.get().isNegated()
          ? roles.ofDenying(graph.terms().node(value.get().property()))
          : AxiomSupport.NONE;
    }
    return classes
        .about(type, OWL2.intersectionOf)
        .intStream()
        .flatMap(list -> classes.items(list).intStream())
        .map(triples::object)
        .mapToObj(
            operand ->
                isPlain(operand) && isSpatial(operand)
                    ? AxiomSupport.PART
                    : asSuperclass(operand, depth + 1))
        .reduce(AxiomSupport::and)
        .orElse(AxiomSupport.ALL);
  }

  /** Whether just the stated members of a class need to be known. */
  private boolean isPlain(int type) {
    return !classes.isAnonymousExpression(type) && !is(type, OWL2.Thing) && !is(type, OWL2.Nothing);
  }

  /** Whether it leads to a partition or a geometry class, whose members only RDFS finds. */
  private boolean isSpatial(int type) {
    IntSet above = classes.above(type);
    return ontology.partitions().stream().anyMatch(partition -> above.contains(partition.type()))
        || above
            .intStream()
            .mapToObj(graph.terms()::text)
            .anyMatch(iri -> EncodedGraph.GEOMETRY_TYPES.stream().anyMatch(iri::startsWith));
  }

  private boolean is(int term, Resource name) {
    return graph.terms().find(name.getURI()) == term;
  }
}
