package dev.mereo.entailment.internal.lint;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.network.TopologyNetworks;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** Tells reports how the data was read, and what it says of single terms. */
public final class DataSummary {
  private static final int LEAST_USES_TO_DOUBT = 10;

  private final TopologyNetworks topology;
  private final EncodedGraph graph;
  private final Ontology ontology;
  private final StatementTable statements;
  private final Places places;

  public DataSummary(TopologyNetworks topology) {
    this.topology = topology;
    graph = topology.graph();
    ontology = topology.ontology();
    statements = topology.statements();
    places = topology.places();
  }

  /** The mappings by which statements are read, with the number of those. */
  public Map<PredicateMapping, Integer> mappings() {
    return statements.countByMapping();
  }

  /** By the IRI of each partition, the number of its members. */
  public Map<String, Integer> partitions() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    ontology.partitions().forEach(p -> sizes.put(graph.terms().text(p.type()), p.members().size()));
    return sizes;
  }

  /** By the IRI of each partition that a node is in, the triples that make it a member. */
  public Map<String, List<LocatedTriple>> memberships(Node node) {
    int term = graph.terms().find(node);
    Map<String, List<LocatedTriple>> all = new LinkedHashMap<>();
    ontology.partitions().stream()
        .filter(p -> p.members().containsKey(term))
        .forEach(
            p -> all.put(graph.terms().text(p.type()), graph.statements(p.members().get(term))));
    return all;
  }

  /** All that a triple says of two places: nothing, unless it is a topological statement. */
  public List<PropertyConstraint> constraints(LocatedTriple triple) {
    int statement = statements.find(graph.triple(triple.number()));
    return statement < 0
        ? List.of()
        : statements.meanings(statement).stream()
            .map(PredicateMeanings.Meaning::constraint)
            .toList();
  }

  public Optional<String> label(Node node) {
    int term = graph.terms().find(node);
    return term == TermDictionary.NONE ? Optional.empty() : graph.labels().of(term);
  }

  /** The geometry of a place: its own, or the one that stands for it. */
  public Optional<PlanarGeometry> geometry(Node node) {
    int term = graph.terms().find(node);
    return term == TermDictionary.NONE ? Optional.empty() : places.description(term).geometry();
  }

  /** An IRI as Turtle would write it with the data's prefixes. */
  public String shorten(String iri) {
    int term = graph.terms().find(iri);
    return term == TermDictionary.NONE ? "<" + iri + ">" : graph.shorten(term);
  }

  /** A repair removes triples only, and would make a thousand problems of one wrong mapping. */
  public List<Warning> doubtfulMappings() {
    Map<PredicateMapping, Integer> excluded =
        statements.countByMapping(statements.all().filter(topology::isExcluded));
    List<Warning> warnings = new ArrayList<>();
    mappings()
        .forEach(
            (mapping, uses) -> {
              int failures = excluded.getOrDefault(mapping, 0);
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
                            mapping.constraint(),
                            UserAction.MAP.words())));
              }
            });
    return warnings;
  }
}
