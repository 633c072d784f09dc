package dev.mereo.entailment.internal;

import dev.mereo.Warning;
import dev.mereo.calculus.internal.Sense;
import dev.mereo.calculus.internal.UserAction;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Mapping;
import dev.mereo.entailment.internal.data.Statement;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.Statements;
import dev.mereo.entailment.internal.schema.Vocabulary;
import dev.mereo.geometry.internal.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** How the data was read, and what it has to say of single terms, for reports to tell. */
public final class Inventory {
  private static final int LEAST_USES_TO_DOUBT = 10;

  private final Topology topology;
  private final Corpus corpus;
  private final Ontology ontology;
  private final Statements statements;
  private final Places places;

  Inventory(Topology topology) {
    this.topology = topology;
    corpus = topology.corpus();
    ontology = topology.ontology();
    statements = topology.statements();
    places = topology.places();
  }

  /** The mappings by which statements are read, with the number of those. */
  public Map<Mapping, Integer> mappings() {
    return statements.countByMapping();
  }

  /** By the IRI of each partition, the number of its members. */
  public Map<String, Integer> partitions() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    ontology
        .partitions()
        .forEach(p -> sizes.put(corpus.terms().text(p.type()), p.members().size()));
    return sizes;
  }

  /** By the IRI of each partition that a node is in, the triples that make it a member. */
  public Map<String, List<Statement>> memberships(Node node) {
    int term = corpus.terms().find(node);
    Map<String, List<Statement>> all = new LinkedHashMap<>();
    ontology.partitions().stream()
        .filter(p -> p.members().containsKey(term))
        .forEach(
            p -> all.put(corpus.terms().text(p.type()), corpus.statements(p.members().get(term))));
    return all;
  }

  /** All that a triple says of two places: nothing, unless it is a topological statement. */
  public List<Sense> senses(Statement triple) {
    int statement = statements.find(corpus.triple(triple.number()));
    return statement < 0
        ? List.of()
        : statements.meanings(statement).stream().map(Vocabulary.Meaning::sense).toList();
  }

  public Optional<String> label(Node node) {
    int term = corpus.terms().find(node);
    return term == Terms.NONE ? Optional.empty() : corpus.labels().of(term);
  }

  /** The shape of a geometry, or that which stands for a feature. */
  public Optional<Shape> shape(Node node) {
    int term = corpus.terms().find(node);
    return term == Terms.NONE ? Optional.empty() : places.site(term).shape();
  }

  /** An IRI as Turtle would write it with the data's prefixes. */
  public String shorten(String iri) {
    int term = corpus.terms().find(iri);
    return term == Terms.NONE ? "<" + iri + ">" : corpus.shorten(term);
  }

  /** A repair removes triples only, and would make a thousand problems of one wrong mapping. */
  List<Warning> doubtfulMappings() {
    Map<Mapping, Integer> disputed =
        statements.countByMapping(statements.all().filter(topology::isDisputed));
    List<Warning> warnings = new ArrayList<>();
    mappings()
        .forEach(
            (mapping, uses) -> {
              int failures = disputed.getOrDefault(mapping, 0);
              if (uses >= LEAST_USES_TO_DOUBT && 2L * failures > uses) {
                warnings.add(
                    new Warning(
                        "doubtful-mapping",
                        String.format(
                            Locale.ROOT,
                            "%,d of the %,d statements with %s are in conflicts; if it does not mean %s, say what it does with %s",
                            failures,
                            uses,
                            shorten(mapping.predicate()),
                            mapping.sense(),
                            UserAction.MAP.words())));
              }
            });
    return warnings;
  }
}
