package dev.mereo.entailment.internal.rdfs;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.rdfs.RdfsSchema.Extent;
import dev.mereo.entailment.internal.rdfs.RdfsSchema.Typing;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Finds the {@code rdf:type} triples that are stated or follow from subclasses, domains and ranges.
 */
record EntailedTypes(
    Graph stored, RdfsSchema schema, ComputedTriples computed, Map<Node, Set<Node>> ofHubs) {
  /**
   * The classes of a node with more triples than this are remembered, since a join asks again and
   * again.
   */
  private static final int MOST_TO_SCAN_AGAIN = 64;

  private static final Node SPATIAL_OBJECT =
      NodeFactory.createURI(TopologicalProperty.NAMESPACE + "SpatialObject");

  EntailedTypes(Graph stored, RdfsSchema schema, ComputedTriples computed) {
    this(stored, schema, computed, new ConcurrentHashMap<>());
  }

  Iterator<Triple> find(Node subject, Node type) {
    if (!type.isConcrete()) {
      return subject.isConcrete()
          ? Iter.map(of(subject).iterator(), found -> typing(subject, found))
          : Iter.flatMap(used(), each -> find(subject, each));
    }
    if (isOnlyStored(type)) {
      return stored.find(subject, RDF.Nodes.type, type);
    }
    if (subject.isConcrete()) {
      return has(subject, type)
          ? Iter.singletonIterator(typing(subject, type))
          : Collections.emptyIterator();
    }
    Extent extent = schema.extent(type);
    return Iter.iter(extent.classes())
        .flatMap(each -> Iter.map(stated(subject, each), Triple::getSubject))
        .append(Iter.flatMap(extent.typings().iterator(), this::members))
        .distinct()
        .map(member -> typing(member, type));
  }

  /** Whether no axiom can give a class a member. */
  boolean isOnlyStored(Node type) {
    Extent extent = schema.extent(type);
    return extent.classes().size() == 1 && extent.typings().isEmpty() && predicates().size() == 1;
  }

  /** At least every class that has a member, each once. */
  Iterator<Node> used() {
    return Iter.iter(stated(Node.ANY, Node.ANY))
        .map(Triple::getObject)
        .append(schema.classes().iterator())
        .distinct();
  }

  private static Triple typing(Node subject, Node type) {
    return Triple.create(subject, RDF.Nodes.type, type);
  }

  private List<Node> predicates() {
    return schema.propertiesBelow(RDF.Nodes.type);
  }

  /** The stored triples that give a class outright. */
  Iterator<Triple> stated(Node subject, Node type) {
    return Iter.flatMap(
        predicates().iterator(), predicate -> stored.find(subject, predicate, type));
  }

  private boolean has(Node subject, Node type) {
    Extent extent = schema.extent(type);
    return stored.contains(subject, RDF.Nodes.type, type)
        || Iter.toList(stated(subject, Node.ANY)).stream()
            .anyMatch(triple -> extent.classes().contains(triple.getObject()))
        || extent.typings().stream().anyMatch(typing -> witness(subject, typing).isPresent());
  }

  private Set<Node> of(Node subject) {
    Set<Node> known = ofHubs.get(subject);
    if (known != null) {
      return known;
    }
    Set<Node> direct = new LinkedHashSet<>();
    stated(subject, Node.ANY).forEachRemaining(triple -> direct.add(triple.getObject()));
    long scanned = 0;
    for (boolean isSubject :
        TermDictionary.isTerm(subject) ? List.of(true, false) : List.<Boolean>of()) {
      Iterator<Triple> uses =
          stored.find(isSubject ? subject : Node.ANY, Node.ANY, isSubject ? Node.ANY : subject);
      for (; uses.hasNext(); scanned++) {
        for (Typing typing : schema.typings(uses.next().getPredicate())) {
          if (typing.ofSubject() == isSubject) {
            direct.add(typing.type());
          }
        }
      }
    }
    for (Node predicate : computed.predicates()) {
      for (Typing typing : schema.typings(predicate)) {
        if (needsComputed(typing)
            && !direct.contains(typing.type())
            && witness(subject, typing).isPresent()) {
          direct.add(typing.type());
        }
      }
    }
    Set<Node> all = new LinkedHashSet<>();
    direct.forEach(type -> all.addAll(schema.classesAbove(type)));
    if (scanned > MOST_TO_SCAN_AGAIN) {
      ofHubs.put(subject, all);
    }
    return all;
  }

  /** A triple by which the typing applies to the node. */
  Optional<Triple> witness(Node node, Typing typing) {
    if (!TermDictionary.isTerm(node)) {
      return Optional.empty();
    }
    Node subject = typing.ofSubject() ? node : Node.ANY;
    Node object = typing.ofSubject() ? Node.ANY : node;
    // Some graphs would scan all of a hub's triples to find that a property is not in use.
    boolean isInUse = stored.contains(Node.ANY, typing.property(), Node.ANY);
    return (isInUse
            ? first(stored.find(subject, typing.property(), object))
            : Optional.<Triple>empty())
        .or(
            () ->
                needsComputed(typing)
                    ? first(computed.find(subject, typing.property(), object))
                    : Optional.empty());
  }

  private Iterator<Node> members(Typing typing) {
    Iter<Node> members =
        Iter.iter(stored.find(Node.ANY, typing.property(), Node.ANY))
            .map(triple -> typing.ofSubject() ? triple.getSubject() : triple.getObject())
            .filter(TermDictionary::isTerm);
    return needsComputed(typing)
        ? members.append(Iter.filter(computed.nodes(), node -> witness(node, typing).isPresent()))
        : members;
  }

  /**
   * Whatever has a computed relation is a spatial object already, by the stored triple that makes
   * it a place. So only a domain or range of the user's own is worth any spatial reasoning.
   */
  private boolean needsComputed(Typing typing) {
    return computed.predicates().contains(typing.property())
        && !typing.type().equals(SPATIAL_OBJECT);
  }

  static <T> Optional<T> first(Iterator<T> items) {
    try {
      return items.hasNext() ? Optional.of(items.next()) : Optional.empty();
    } finally {
      Iter.close(items);
    }
  }
}
