package dev.mereo.entailment.internal.rdfs;

import static dev.mereo.entailment.internal.data.GraphOperations.orAny;

import dev.mereo.entailment.internal.data.GraphOperations;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Presents the stored and the computed triples, with all that RDFS makes of them, each once. A
 * lookup that the schema has no bearing on goes straight to the store. To drop repeats, an iterator
 * remembers stored matches, but never the computed matches of more than one node.
 */
public final class RdfsGraph extends GraphBase {
  private static final List<Node> CLOSED =
      List.of(RDF.Nodes.type, RDFS.Nodes.subClassOf, RDFS.Nodes.subPropertyOf);

  private final Graph stored;
  private final RdfsSchema schema;
  private final ComputedTriples computed;
  private final EntailedTypes types;

  /** The schema must be that of the stored graph. */
  public RdfsGraph(Graph stored, RdfsSchema schema, ComputedTriples computed) {
    this.stored = stored;
    this.schema = schema;
    this.computed = computed;
    this.types = new EntailedTypes(stored, schema, computed);
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
    return graphBaseFind(pattern.getSubject(), pattern.getPredicate(), pattern.getObject());
  }

  @Override
  protected ExtendedIterator<Triple> graphBaseFind(Node s, Node p, Node o) {
    Node subject = orAny(s);
    Node object = orAny(o);
    return WrappedIterator.createNoRemove(
        orAny(p).isConcrete()
            ? withPredicate(subject, p, object)
            : withAnyPredicate(subject, object, predicate -> true));
  }

  /** The triples with a subject. Of those with a computed predicate, only the wanted ones. */
  public Iterator<Triple> about(Node subject, Predicate<Node> wanted) {
    return withAnyPredicate(subject, Node.ANY, wanted);
  }

  /**
   * Every subject and object, each once, with nothing computed. A predicate is its own
   * sub-property.
   */
  public Iterator<Node> nodes() {
    return Iter.iter(stored.find())
        .flatMap(
            triple ->
                List.of(triple.getSubject(), triple.getPredicate(), triple.getObject()).iterator())
        .distinct();
  }

  /** Whether some triples with this predicate are computed. */
  public boolean isComputed(Node predicate) {
    return !Collections.disjoint(computed.predicates(), schema.propertiesBelow(predicate));
  }

  /** Whether the stored triples are sure to be all that match a pattern with a given predicate. */
  public boolean isOnlyStored(Triple pattern) {
    Node predicate = pattern.getPredicate();
    return predicate.equals(RDF.Nodes.type)
        ? pattern.getObject().isConcrete() && types.isOnlyStored(pattern.getObject())
        : schema.propertiesBelow(predicate).size() == 1
            && !CLOSED.contains(predicate)
            && !isComputed(predicate);
  }

  /** One step of a proof of a triple that is entailed, but neither stored nor computed. */
  public Optional<InferenceStep> explain(Triple triple) {
    return new RdfsRuleFinder(types, this).of(triple);
  }

  private Iterator<Triple> withPredicate(Node subject, Node predicate, Node object) {
    if (!predicate.isURI()) {
      return Collections.emptyIterator();
    }
    List<Node> sources = schema.propertiesBelow(predicate);
    Iterator<Triple> matches =
        sources.size() == 1
            ? own(subject, predicate, object)
            : Iter.iter(sources)
                .flatMap(source -> own(subject, source, object))
                .map(triple -> as(predicate, triple))
                .distinct();
    if (!isComputed(predicate)) {
      return matches;
    }
    // Nothing is computed until the stored matches run out, so ASK and LIMIT often need no
    // reasoning.
    List<Supplier<Iterator<Triple>>> parts =
        List.of(
            () -> matches,
            () ->
                Iter.filter(computed(subject, predicate, object), found -> !isOwn(sources, found)));
    return Iter.flatMap(parts.iterator(), Supplier::get);
  }

  /** The matches that are not computed, and do not come from a sub-property. */
  Iterator<Triple> own(Node subject, Node predicate, Node object) {
    if (predicate.equals(RDF.Nodes.type)) {
      return types.find(subject, object);
    }
    if (predicate.equals(RDFS.Nodes.subClassOf)) {
      return SubsumptionOrder.ofClasses(types).find(subject, object);
    }
    return predicate.equals(RDFS.Nodes.subPropertyOf)
        ? SubsumptionOrder.ofProperties(types).find(subject, object)
        : stored.find(subject, predicate, object);
  }

  private boolean isOwn(List<Node> sources, Triple triple) {
    return sources.stream()
        .anyMatch(
            source ->
                EntailedTypes.first(own(triple.getSubject(), source, triple.getObject()))
                    .isPresent());
  }

  private Iterator<Triple> computed(Node subject, Node predicate, Node object) {
    if (!subject.isConcrete() && !object.isConcrete()) {
      return Iter.flatMap(computed.nodes(), node -> computed(node, predicate, object));
    }
    List<Node> sources =
        schema.propertiesBelow(predicate).stream().filter(computed.predicates()::contains).toList();
    Iter<Triple> matches =
        Iter.iter(sources)
            .flatMap(source -> computed.find(subject, source, object))
            .map(triple -> as(predicate, triple));
    return sources.size() == 1 ? matches : matches.distinct();
  }

  private Iterator<Triple> withAnyPredicate(Node subject, Node object, Predicate<Node> wanted) {
    Set<Node> special = new LinkedHashSet<>();
    Stream.concat(CLOSED.stream(), computed.predicates().stream())
        .forEach(predicate -> special.addAll(schema.propertiesAbove(predicate)));
    Set<Triple> seen = new HashSet<>();
    return Iter.iter(stored.find(subject, Node.ANY, object))
        .flatMap(
            triple ->
                Iter.iter(schema.propertiesAbove(triple.getPredicate()))
                    .filter(predicate -> predicate.isURI() && !special.contains(predicate))
                    .map(predicate -> as(predicate, triple))
                    .filter(
                        found ->
                            found.equals(triple)
                                || (!GraphOperations.hasTerms(stored, found) && seen.add(found))))
        .append(
            Iter.iter(special)
                .filter(wanted)
                .flatMap(predicate -> withPredicate(subject, predicate, object)));
  }

  private static Triple as(Node predicate, Triple triple) {
    return triple.getPredicate().equals(predicate)
        ? triple
        : Triple.create(triple.getSubject(), predicate, triple.getObject());
  }
}
