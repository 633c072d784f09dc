package dev.mereo.entailment.internal.report;

import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.schema.Partition;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Holds a minimal set of statements that cannot all be true, with its explanation.
 *
 * @param statements the topological statements in the order of the explanation, then the axioms
 * @param mappings the mappings through which they were read
 * @param partitions the IRIs of the classes that take part as partitions because an option says so
 */
public record ExplainedConflict(
    List<LocatedTriple> statements,
    List<PredicateMapping> mappings,
    List<String> partitions,
    String explanation) {
  /** The statements, then each mapping and partition as an axiom. */
  public List<Triple> triples() {
    return triples(statements, mappings, partitions);
  }

  /** The triple that declares a class to be a partition. */
  public static Triple partitionAxiom(String type) {
    return Triple.create(
        NodeFactory.createURI(type), RDF.Nodes.type, NodeFactory.createURI(Partition.CLASS));
  }

  static List<Triple> triples(
      List<LocatedTriple> statements, List<PredicateMapping> mappings, List<String> partitions) {

    return Stream.of(
            statements.stream().flatMap(statement -> statement.stated().stream()),
            mappings.stream().map(PredicateMapping::asAxiom),
            partitions.stream().map(ExplainedConflict::partitionAxiom))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }
}
