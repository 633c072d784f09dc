package dev.mereo.entailment.internal.rdfs;

import dev.mereo.entailment.internal.rdfs.RdfsSchema.Extent;
import dev.mereo.entailment.internal.rdfs.RdfsSchema.Typing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Finds the RDFS rule that gives a triple. Each step starts from a stored or computed triple and
 * adds axioms, so no proof goes round a cycle of equivalent classes or properties.
 */
record RdfsRuleFinder(EntailedTypes types, RdfsGraph graph) {
  Optional<InferenceStep> of(Triple triple) {
    Node s = triple.getSubject();
    Node o = triple.getObject();
    return bySubProperty(triple, source -> types.stored().contains(s, source, o))
        .or(() -> byClosure(triple))
        .or(
            () ->
                bySubProperty(
                    triple,
                    source ->
                        EntailedTypes.first(graph.own(s, source, o)).isPresent()
                            || (types.computed().predicates().contains(source)
                                && types.computed().find(s, source, o).hasNext())));
  }

  private Optional<InferenceStep> bySubProperty(Triple triple, Predicate<Node> holds) {
    Node predicate = triple.getPredicate();
    return types.schema().propertiesBelow(predicate).stream()
        .skip(1)
        .filter(holds)
        .findFirst()
        .map(
            source ->
                new InferenceStep(
                    "rdfs7",
                    List.of(
                        Triple.create(triple.getSubject(), source, triple.getObject()),
                        Triple.create(source, RDFS.Nodes.subPropertyOf, predicate))));
  }

  private Optional<InferenceStep> byClosure(Triple triple) {
    Node predicate = triple.getPredicate();
    if (EntailedTypes.first(graph.own(triple.getSubject(), predicate, triple.getObject()))
        .isEmpty()) {
      return Optional.empty();
    }
    if (predicate.equals(RDF.Nodes.type)) {
      return byClass(triple.getSubject(), triple.getObject());
    }
    List<Triple> chain = chain(triple.getSubject(), predicate, triple.getObject());
    return Optional.of(
        predicate.equals(RDFS.Nodes.subClassOf)
            ? new InferenceStep(chain.isEmpty() ? "rdfs10" : "rdfs11", chain)
            : new InferenceStep(chain.isEmpty() ? "rdfs6" : "rdfs5", chain));
  }

  private Optional<InferenceStep> byClass(Node member, Node type) {
    Extent extent = types.schema().extent(type);
    for (Triple stated : Iter.toList(types.stated(member, Node.ANY))) {
      if (extent.classes().contains(stated.getObject())) {
        List<Triple> premises = new ArrayList<>(List.of(stated));
        premises.addAll(chain(stated.getPredicate(), RDFS.Nodes.subPropertyOf, RDF.Nodes.type));
        premises.addAll(chain(stated.getObject(), RDFS.Nodes.subClassOf, type));
        return Optional.of(new InferenceStep("rdfs9", premises));
      }
    }
    return extent.typings().stream()
        .flatMap(
            typing -> types.witness(member, typing).map(w -> byTyping(w, typing, type)).stream())
        .findFirst();
  }

  private InferenceStep byTyping(Triple witness, Typing typing, Node type) {
    Node end = typing.ofSubject() ? RDFS.Nodes.domain : RDFS.Nodes.range;
    Node declared =
        types.schema().propertiesAbove(typing.property()).stream()
            .filter(property -> types.schema().directlyAbove(property, end).contains(typing.type()))
            .findFirst()
            .orElseThrow();
    List<Triple> premises = new ArrayList<>(List.of(witness));
    premises.addAll(chain(typing.property(), RDFS.Nodes.subPropertyOf, declared));
    premises.add(Triple.create(declared, end, typing.type()));
    premises.addAll(chain(typing.type(), RDFS.Nodes.subClassOf, type));
    return new InferenceStep(typing.ofSubject() ? "rdfs2" : "rdfs3", premises);
  }

  /** A shortest chain of axioms between two nodes that have one. */
  private List<Triple> chain(Node lower, Node predicate, Node upper) {
    Map<Node, Node> reachedFrom = new HashMap<>(Map.of(lower, lower));
    List<Node> queue = new ArrayList<>(List.of(lower));
    for (int i = 0; !reachedFrom.containsKey(upper); i++) {
      for (Node next : types.schema().directlyAbove(queue.get(i), predicate)) {
        if (reachedFrom.putIfAbsent(next, queue.get(i)) == null) {
          queue.add(next);
        }
      }
    }
    List<Triple> chain = new ArrayList<>();
    for (Node node = upper; !node.equals(lower); ) {
      Node previous = Objects.requireNonNull(reachedFrom.get(node));
      chain.add(Triple.create(previous, predicate, node));
      node = previous;
    }
    Collections.reverse(chain);
    return chain;
  }
}
