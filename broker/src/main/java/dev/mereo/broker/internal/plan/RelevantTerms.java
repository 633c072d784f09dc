package dev.mereo.broker.internal.plan;

import dev.mereo.broker.internal.containment.BackgroundKnowledge;
import dev.mereo.broker.internal.ql.Concept;
import dev.mereo.broker.internal.ql.Role;
import dev.mereo.broker.internal.ql.Terminology;
import dev.mereo.broker.internal.query.Condition;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.rif.internal.Atom;
import dev.mereo.rif.internal.HornRule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Finds the classes and properties from which those of a query follow. In OWL 2 QL each follows
 * from one other, so RDFS and a rule for each inverse let the query see what sources say in their
 * own terms.
 */
final class RelevantTerms {
  private static final Var FROM = Var.alloc("from");
  private static final Var TO = Var.alloc("to");

  private final Terminology terminology;
  private final Graph axioms = GraphMemFactory.createDefaultGraphSameTerm();
  private final Set<HornRule> rules = new LinkedHashSet<>();

  RelevantTerms(Terminology terminology) {
    this.terminology = terminology;
  }

  void add(Condition condition) {
    if (condition instanceof Condition.Member member) {
      for (Concept concept : terminology.below(new Concept.Named(member.type()))) {
        if (concept instanceof Concept.Named named && named.name().isURI()) {
          axioms.add(named.name(), RDFS.Nodes.subClassOf, member.type());
        } else if (concept instanceof Concept.Some some && some.role().property().isURI()) {
          axioms.add(
              some.role().property(),
              some.role().isInverse() ? RDFS.Nodes.range : RDFS.Nodes.domain,
              member.type());
        }
      }
    } else if (condition instanceof Condition.Link link) {
      for (Role role : rolesBelow(link)) {
        if (role.isInverse()) {
          Atom head = new Atom.Frame(FROM, link.property(), TO);
          rules.add(
              new HornRule(
                  Optional.empty(),
                  "ontology",
                  0,
                  0,
                  List.of(head),
                  List.of(new Atom.Frame(TO, role.property(), FROM))));
        } else {
          axioms.add(role.property(), RDFS.Nodes.subPropertyOf, link.property());
        }
      }
    }
  }

  /** The reasoner reads the axioms about topological properties itself. */
  private List<Role> rolesBelow(Condition.Link link) {
    Role own = Role.of(link.property());
    return own.topological().isPresent()
        ? List.of()
        : terminology.below(own).stream().filter(role -> role.property().isURI()).toList();
  }

  Graph axioms() {
    return axioms;
  }

  List<HornRule> rules() {
    return List.copyOf(rules);
  }

  /** The classes and properties of the triples that can make a pattern match. */
  Stream<Node> symbolsFor(Condition pattern) {
    if (pattern instanceof Condition.Link link) {
      return Stream.concat(
          Stream.of(link.property()),
          terminology.below(Role.of(link.property())).stream().map(Role::property));
    }
    Node type = ((Condition.Member) pattern).type();
    return Stream.concat(
        Stream.of(type),
        terminology.below(new Concept.Named(type)).stream()
            .map(
                concept ->
                    concept instanceof Concept.Some some
                        ? some.role().property()
                        : ((Concept.Named) concept).name()));
  }

  boolean isSpatial(Node symbol) {
    return EncodedGraph.GEOMETRY_TYPES.stream().anyMatch(symbol.toString()::startsWith)
        || terminology.above(Role.of(symbol)).stream()
            .anyMatch(role -> role.property().toString().startsWith(TopologicalProperty.NAMESPACE));
  }

  /** Whether the ontology's own data may match a pattern. */
  boolean occurs(Condition pattern, BackgroundKnowledge background) {
    Graph data = background.graph();
    return symbolsFor(pattern)
            .anyMatch(
                symbol ->
                    data.contains(Node.ANY, symbol, Node.ANY)
                        || data.contains(Node.ANY, RDF.Nodes.type, symbol))
        || (pattern instanceof Condition.Link link
            && !background.implying(Role.of(link.property())).isEmpty()
            && !background.allPlaces().isEmpty());
  }
}
