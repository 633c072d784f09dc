package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import java.util.List;
import java.util.stream.IntStream;

/** Holds all that the axioms of the data and the options say about its predicates and classes. */
public record Ontology(
    PropertyHierarchy properties,
    GeometryProperties geometries,
    PredicateMeanings vocabulary,
    List<Partition> partitions) {

  public static Ontology of(EncodedGraph graph, ReasonerConfiguration configuration) {
    Ontology predicates = ofPredicates(graph, configuration);
    return predicates.with(
        Partition.allOf(graph, predicates.properties, predicates.geometries, configuration));
  }

  /** With no partition. */
  public static Ontology ofPredicates(EncodedGraph graph, ReasonerConfiguration configuration) {
    PropertyHierarchy properties = new PropertyHierarchy(graph, configuration);
    return new Ontology(
        properties,
        new GeometryProperties(properties),
        new PredicateMeanings(graph, properties, configuration),
        List.of());
  }

  Ontology with(List<Partition> others) {
    return new Ontology(properties, geometries, vocabulary, others);
  }

  public boolean isMember(int term) {
    for (Partition partition : partitions) {
      if (partition.members().containsKey(term)) {
        return true;
      }
    }
    return false;
  }

  public SameAsClasses identities() {
    return properties.identities();
  }

  /** The members of all partitions. */
  public IntStream members() {
    return partitions.stream().flatMapToInt(partition -> partition.members().keySet().intStream());
  }
}
