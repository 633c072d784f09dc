package dev.mereo.entailment.internal.owl;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.idioms.ClassExpressions;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.OWL2;

/**
 * Presents the data in OWL's terms: what it asserts of individuals, and which axioms are ignored.
 */
public final class OwlView {
  /** Data with none of these is plain RDF. It includes each term that only an axiom has. */
  private static final List<Resource> SIGNS =
      List.of(
          OWL2.Ontology,
          OWL2.Class,
          OWL2.Nothing,
          OWL2.ObjectProperty,
          OWL2.DatatypeProperty,
          OWL2.NamedIndividual,
          OWL2.equivalentClass,
          OWL2.disjointWith,
          OWL2.disjointUnionOf,
          OWL2.members,
          OWL2.distinctMembers,
          OWL2.hasKey,
          OWL2.inverseOf,
          OWL2.equivalentProperty,
          OWL2.propertyDisjointWith,
          OWL2.propertyChainAxiom,
          OWL2.assertionProperty,
          OWL2.differentFrom,
          OWL2.FunctionalProperty,
          OWL2.InverseFunctionalProperty,
          OWL2.TransitiveProperty,
          OWL2.ReflexiveProperty,
          OWL2.IrreflexiveProperty,
          OWL2.AsymmetricProperty);

  private final EncodedGraph graph;
  private final Ontology ontology;
  private final StatementTable statements;
  private final PropertyRoles roles;
  private final Map<Node, LongSet> pairs = new HashMap<>();

  public OwlView(
      EncodedGraph graph,
      Ontology ontology,
      StatementTable statements,
      ReasonerConfiguration configuration) {
    this.graph = graph;
    this.ontology = ontology;
    this.statements = statements;
    this.roles = new PropertyRoles(graph, ontology, configuration);
  }

  public PropertyRoles roles() {
    return roles;
  }

  public IgnoredAxioms ignored() {
    IgnoredAxioms ignored = new IgnoredAxioms(graph);
    if (Stream.concat(SIGNS.stream(), ClassExpressions.CONSTRUCTORS.stream())
        .anyMatch(sign -> graph.terms().find(sign.getURI()) != TermDictionary.NONE)) {
      ClassExpressions classes = new ClassExpressions(graph);
      new ClassAxioms(graph, ontology, roles, classes, ignored).review();
      new PropertyAxioms(graph, ontology, roles, classes, ignored).review(statements);
    }
    return ignored;
  }

  /** A value that just the names which {@code owl:sameAs} joins share. */
  public Object identity(Node individual) {
    int thing = thing(individual);
    return thing == TermDictionary.NONE ? individual : thing;
  }

  private int thing(Node individual) {
    return ontology.identities().thing(graph.terms().find(individual));
  }

  /** Whether a triple follows with no topology: by restrictions, properties and identity. */
  public boolean asserts(Node subject, Node property, Node object) {
    return pairs
        .computeIfAbsent(property, this::pairsOf)
        .contains(pair(thing(subject), thing(object)));
  }

  private static long pair(int subject, int object) {
    return (long) subject << Integer.SIZE | Integer.toUnsignedLong(object);
  }

  private LongSet pairsOf(Node property) {
    TripleTable triples = graph.triples();
    IntSet keys = ontology.properties().implying(graph.terms().find(property)).terms();
    IntSet predicates = IntOpenHashSet.toSet(keys.intStream().map(key -> key < 0 ? ~key : key));
    LongSet found = new LongOpenHashSet();
    for (int triple : triples.withPredicates(predicates, /* withLiteral= */ false)) {
      int subject = ontology.identities().thing(triples.subject(triple));
      int object = ontology.identities().thing(triples.object(triple));
      if (keys.contains(triples.predicate(triple))) {
        found.add(pair(subject, object));
      }
      if (keys.contains(~triples.predicate(triple))) {
        found.add(pair(object, subject));
      }
    }
    return found;
  }
}
