package dev.mereo.broker.internal.ql;

import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import dev.mereo.entailment.internal.data.GraphMerge;
import dev.mereo.entailment.internal.rdfs.RdfsSchema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;

/**
 * Reads the axioms of a graph, together with GeoSPARQL's own. Of one that goes beyond OWL 2 QL it
 * takes what it can, which is sound, and notes the rest.
 */
public final class Axioms {
  private static final int DEEPEST = 200;

  private static final List<Resource> OTHER_PREDICATES =
      List.of(OWL2.propertyChainAxiom, OWL2.hasKey, OWL2.disjointUnionOf, OWL2.assertionProperty);
  private static final List<Resource> OTHER_TYPES =
      List.of(OWL2.TransitiveProperty, OWL2.FunctionalProperty, OWL2.InverseFunctionalProperty);

  private final Graph graph;
  private final Terminology terminology = new Terminology();

  private Axioms(Graph graph) {
    this.graph = graph;
  }

  public static Terminology of(Graph ontology) {
    Axioms axioms = new Axioms(new GraphMerge(List.of(ontology, RdfsSchema.BUILT_IN)));
    axioms.readProperties();
    axioms.readClasses();
    axioms.readDefinitions();
    axioms.noteTheRest();
    for (Resource predicate : OTHER_PREDICATES) {
      axioms.each(
          predicate,
          (subject, object) -> axioms.note("owl:" + predicate.getLocalName(), subject, object));
    }
    for (Resource type : OTHER_TYPES) {
      axioms.members(type).forEach(property -> axioms.note("owl:" + type.getLocalName(), property));
    }
    return axioms.terminology;
  }

  private void each(Resource predicate, BiConsumer<Node, Node> reader) {
    graph
        .find(Node.ANY, predicate.asNode(), Node.ANY)
        .forEach(triple -> reader.accept(triple.getSubject(), triple.getObject()));
  }

  private List<Node> members(Resource type) {
    return graph.find(Node.ANY, RDF.Nodes.type, type.asNode()).mapWith(Triple::getSubject).toList();
  }

  private Optional<Node> value(Node subject, Resource predicate) {
    return graph
        .find(subject, predicate.asNode(), Node.ANY)
        .mapWith(Triple::getObject)
        .toList()
        .stream()
        .findFirst();
  }

  private List<Node> list(Node subject, Resource predicate) {
    List<Node> items = new ArrayList<>();
    Set<Node> cells = new HashSet<>();
    for (Optional<Node> cell = value(subject, predicate);
        cell.isPresent() && cells.add(cell.get());
        cell = value(cell.get(), RDF.rest)) {
      value(cell.get(), RDF.first).ifPresent(items::add);
    }
    return items;
  }

  private static void eachPair(List<Node> items, BiConsumer<Node, Node> reader) {
    for (int i = 0; i < items.size(); i++) {
      for (Node other : items.subList(0, i)) {
        reader.accept(other, items.get(i));
      }
    }
  }

  private Role role(Node node) {
    return value(node, OWL2.inverseOf)
        .filter(unused -> node.isBlank())
        .map(other -> Role.of(other).inverse())
        .orElse(Role.of(node));
  }

  private void readProperties() {
    BiConsumer<Role, Role> equate =
        (one, other) -> {
          terminology.include(one, other);
          terminology.include(other, one);
        };
    BiConsumer<Node, Node> separate = (one, other) -> terminology.separate(role(one), role(other));
    each(RDFS.subPropertyOf, (narrower, wider) -> terminology.include(role(narrower), role(wider)));
    each(OWL2.equivalentProperty, (one, other) -> equate.accept(role(one), role(other)));
    each(OWL2.inverseOf, (one, other) -> equate.accept(role(one), role(other).inverse()));
    each(OWL2.propertyDisjointWith, separate);
    members(OWL2.AllDisjointProperties)
        .forEach(axiom -> eachPair(list(axiom, OWL2.members), separate));
    members(OWL2.SymmetricProperty)
        .forEach(property -> terminology.include(role(property), role(property).inverse()));
    members(OWL2.AsymmetricProperty)
        .forEach(property -> terminology.separate(role(property), role(property).inverse()));
    members(OWL2.ReflexiveProperty)
        .forEach(property -> terminology.makeReflexive(role(property), true));
    members(OWL2.IrreflexiveProperty)
        .forEach(property -> terminology.makeReflexive(role(property), false));
  }

  private void readClasses() {
    BiConsumer<Node, Node> separate =
        (one, other) ->
            narrowing(one, other)
                .forEach(
                    first ->
                        narrowing(other, one)
                            .forEach(second -> terminology.separate(first, second)));
    members(OWL2.ObjectProperty)
        .forEach(
            property ->
                terminology.include(new Concept.Some(role(property).inverse()), Concept.THING));
    each(RDFS.subClassOf, this::include);
    each(
        OWL2.equivalentClass,
        (one, other) -> {
          include(one, other);
          include(other, one);
        });
    each(OWL2.disjointWith, separate);
    members(OWL2.AllDisjointClasses)
        .forEach(axiom -> eachPair(list(axiom, OWL2.members), separate));
    each(
        RDFS.domain,
        (property, type) -> widen(new Concept.Some(role(property)), type, property, 0));
    each(
        RDFS.range,
        (property, type) -> {
          if (!isDatatype(type)) {
            widen(new Concept.Some(role(property).inverse()), type, property, 0);
          }
        });
    each(
        RDF.type,
        (member, type) -> {
          if (type.isBlank()) {
            widen(new Concept.Named(type), type, member, 0);
          }
        });
  }

  /** OWL 1 puts a constructor on the named class itself. */
  private void readDefinitions() {
    for (Resource constructor :
        List.of(
            OWL2.intersectionOf, OWL2.unionOf, OWL2.complementOf, OWL2.oneOf, OWL2.onProperty)) {
      each(
          constructor,
          (type, operands) -> {
            if (type.isURI()) {
              list(type, OWL2.intersectionOf).forEach(part -> include(type, part));
              list(type, OWL2.unionOf).forEach(part -> include(part, type));
              note(
                  "owl:" + constructor.getLocalName() + " on a named class",
                  graph.stream(type, Node.ANY, Node.ANY)
                      .flatMap(triple -> Stream.of(type, triple.getObject()))
                      .toArray(Node[]::new));
            }
          });
    }
  }

  private void noteTheRest() {
    each(
        ResourceFactory.createProperty("urn:mereo:oneOf"),
        (property, set) -> note("mereo:oneOf", property));
    each(
        RDFS.range,
        (property, type) -> {
          if (type.toString().matches(Pattern.quote(XSD.NS) + "(\\w+Integer|unsigned\\w+)")) {
            note("a range of bounded numbers", property);
          }
        });
    each(OWL2.sameAs, (one, other) -> note("owl:sameAs"));
    each(
        RDFS.subPropertyOf,
        (narrower, wider) -> {
          if (!narrower.equals(wider)
              && (wider.equals(RDF.Nodes.type) || RdfsSchema.AXIOMS.contains(wider))) {
            note("a sub-property of " + wider.getLocalName());
          }
        });
  }

  private boolean isDatatype(Node type) {
    return type.isURI()
        ? type.getURI().startsWith(XSD.NS)
            || type.getURI()
                .matches("http://www\\.(w3\\.org|opengis\\.net)/.*#(\\w*Literal|langString)")
        : graph.contains(type, RDF.Nodes.type, RDFS.Nodes.Datatype);
  }

  private void include(Node narrower, Node wider) {
    narrowing(narrower, wider).forEach(concept -> widen(concept, wider, narrower, 0));
  }

  /** The concepts whose members are surely in a class expression. */
  private List<Concept> narrowing(Node expression, Node context) {
    List<Concept> concepts = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Deque<Node> open = new ArrayDeque<>(List.of(expression)); !open.isEmpty(); ) {
      Node next = open.remove();
      Optional<Node> filler =
          value(next, OWL2.someValuesFrom)
              .filter(type -> type.equals(OWL2.Thing.asNode()) || type.equals(RDFS.Nodes.Literal));
      Optional<Node> property = value(next, OWL2.onProperty);
      if (!next.isBlank()) {
        concepts.add(new Concept.Named(next));
      } else if (filler.isPresent() && property.isPresent()) {
        concepts.add(new Concept.Some(role(property.get())));
      } else if (value(next, OWL2.unionOf).isPresent()) {
        list(next, OWL2.unionOf).stream().filter(seen::add).forEach(open::add);
      } else {
        note(constructorOf(next) + " in a subclass", next, context);
      }
    }
    return concepts;
  }

  /** Says that the members of a concept are in a class expression. */
  private void widen(Concept concept, Node expression, Node context, int depth) {
    Optional<Node> filler = value(expression, OWL2.someValuesFrom);
    Optional<Node> property = value(expression, OWL2.onProperty);
    Optional<Node> excluded = value(expression, OWL2.complementOf);
    if (!expression.isBlank()) {
      terminology.include(concept, new Concept.Named(expression));
    } else if (depth == DEEPEST) {
      note("a class expression with no end", expression, context);
    } else if (filler.isPresent() && property.isPresent()) {
      Concept type = isDatatype(filler.get()) ? Concept.THING : new Concept.Named(filler.get());
      terminology.include(concept, new Concept.Successor(role(property.get()), type));
      if (filler.get().isBlank() && !isDatatype(filler.get())) {
        widen(type, filler.get(), context, depth + 1);
      }
    } else if (excluded.isPresent()) {
      narrowing(excluded.get(), context).forEach(other -> terminology.separate(concept, other));
    } else if (value(expression, OWL2.intersectionOf).isPresent()) {
      list(expression, OWL2.intersectionOf).stream()
          .filter(part -> !part.equals(expression))
          .forEach(part -> widen(concept, part, context, depth + 1));
    } else {
      note(constructorOf(expression), expression, context);
    }
  }

  private String constructorOf(Node expression) {
    return graph.stream(expression, Node.ANY, Node.ANY)
        .map(Triple::getPredicate)
        .filter(
            predicate ->
                predicate.getURI().startsWith(OWL2.NS)
                    && !predicate
                        .getLocalName()
                        .matches("on(Property|Class)|equivalentClass|disjointWith"))
        .map(predicate -> "owl:" + predicate.getLocalName())
        .sorted()
        .findFirst()
        .orElse("a blank node for a class");
  }

  private void note(String construct, Node... parts) {
    Traverser<Node> nested =
        Traverser.forGraph(
            node ->
                node.isBlank()
                    ? graph.find(node, Node.ANY, Node.ANY).mapWith(Triple::getObject).toList()
                    : List.<Node>of());
    Set<Node> all = Sets.newLinkedHashSet(nested.breadthFirst(List.of(parts)));
    all.removeIf(
        node -> !node.isURI() || Stream.of(OWL2.NS, RDF.uri).anyMatch(node.getURI()::startsWith));
    if (parts.length == 0 || !all.isEmpty()) {
      terminology.add(new Terminology.UnsupportedAxiom(construct, all));
    }
  }
}
