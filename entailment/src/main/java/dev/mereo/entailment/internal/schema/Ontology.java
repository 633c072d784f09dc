package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.data.Corpus;
import java.util.List;
import java.util.stream.IntStream;

/** All that the axioms of the data and the options say about its predicates and classes. */
public record Ontology(
    Properties properties,
    GeometryProperties geometries,
    Vocabulary vocabulary,
    List<Partition> partitions) {

  public static Ontology of(Corpus corpus, Interpretation how) {
    Ontology predicates = ofPredicates(corpus, how);
    return predicates.with(
        Partition.allOf(corpus, predicates.properties, predicates.geometries, how));
  }

  /** With no partition. */
  public static Ontology ofPredicates(Corpus corpus, Interpretation how) {
    Properties properties = new Properties(corpus, how);
    return new Ontology(
        properties,
        new GeometryProperties(properties),
        new Vocabulary(corpus, properties, how),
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

  public Identities identities() {
    return properties.identities();
  }

  /** The members of all partitions. */
  public IntStream members() {
    return partitions.stream().flatMapToInt(partition -> partition.members().keySet().intStream());
  }
}
