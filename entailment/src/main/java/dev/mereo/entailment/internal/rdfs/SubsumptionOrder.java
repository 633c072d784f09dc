package dev.mereo.entailment.internal.rdfs;

import dev.mereo.entailment.internal.data.TermDictionary;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Matches patterns against the reflexive and transitive closure of {@code rdfs:subClassOf} or
 * {@code rdfs:subPropertyOf}.
 *
 * @param members every class, or every property, each once
 * @param above a member and all that are above it
 * @param below a member and all that are below it
 */
record SubsumptionOrder(
    Node predicate,
    Predicate<Node> isMember,
    Supplier<Iterator<Node>> members,
    Function<Node, Collection<Node>> above,
    Function<Node, Collection<Node>> below) {

  static SubsumptionOrder ofClasses(EntailedTypes types) {
    RdfsSchema schema = types.schema();
    return new SubsumptionOrder(
        RDFS.Nodes.subClassOf,
        node ->
            schema.classes().contains(node)
                || EntailedTypes.first(types.stated(Node.ANY, node)).isPresent()
                || types.find(node, RDFS.Nodes.Class).hasNext(),
        () -> Iter.iter(types.used()).append(instances(types, RDFS.Nodes.Class)).distinct(),
        schema::classesAbove,
        type -> schema.extent(type).classes());
  }

  static SubsumptionOrder ofProperties(EntailedTypes types) {
    RdfsSchema schema = types.schema();
    return new SubsumptionOrder(
        RDFS.Nodes.subPropertyOf,
        node ->
            schema.properties().contains(node)
                || types.stored().contains(Node.ANY, node, Node.ANY)
                || types.find(node, RDF.Nodes.Property).hasNext(),
        () ->
            Iter.iter(schema.properties().iterator())
                .append(types.stored().find().mapWith(Triple::getPredicate))
                .append(instances(types, RDF.Nodes.Property))
                .distinct(),
        schema::propertiesAbove,
        schema::propertiesBelow);
  }

  private static Iterator<Node> instances(EntailedTypes types, Node type) {
    return Iter.map(types.find(Node.ANY, type), Triple::getSubject);
  }

  Iterator<Triple> find(Node lower, Node upper) {
    if (!lower.isConcrete() && !upper.isConcrete()) {
      return Iter.flatMap(members.get(), member -> find(member, upper));
    }
    if (!isMember.test(lower.isConcrete() ? lower : upper)) {
      return Collections.emptyIterator();
    }
    Iter<Triple> pairs =
        lower.isConcrete()
            ? Iter.iter(above.apply(lower))
                .filter(node -> !upper.isConcrete() || upper.equals(node))
                .map(node -> Triple.create(lower, predicate, node))
            : Iter.iter(below.apply(upper)).map(node -> Triple.create(node, predicate, upper));
    return pairs.filter(triple -> TermDictionary.isTerm(triple.getSubject()));
  }
}
