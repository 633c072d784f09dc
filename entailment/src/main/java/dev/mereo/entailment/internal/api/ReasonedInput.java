package dev.mereo.entailment.internal.api;

import dev.mereo.Entailment;
import dev.mereo.Options;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.reasoning.Reasoning;
import dev.mereo.entailment.internal.report.SuggestedRepair;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;

/**
 * Holds the reasoning over some files or a graph, with the means to read them again.
 *
 * @param feed the stated triples
 * @param names what a report calls the inputs
 * @param rules how to reason over the feed again, if there are rules
 */
public record ReasonedInput(
    Reasoning reasoning, TripleFeed feed, List<String> names, Optional<ReasonerSetup> rules) {
  /** What comes before the cause where there is no repair. */
  public static final String NO_REPAIR = "no repair was found: ";

  private static final int MOST_LOCATIONS = 6;

  /**
   * Decides the union of all graphs. Only rules need the triples as a Jena graph.
   *
   * @throws InputException if a source or a rule file is malformed, or the data has no places
   */
  public static ReasonedInput read(TripleFeed feed, List<String> names, Options options) {
    Reasoning reasoning;
    Optional<ReasonerSetup> rules = Optional.empty();
    if (options.rules().isEmpty()) {
      reasoning = Reasoning.of(feed, ReasonerConfiguration.of(options));
    } else {
      ProvenanceDataset data = new ProvenanceDataset(feed);
      ReasonerSetup setup =
          ReasonerSetup.of(options.withEntailment(Entailment.ALL), data::prefixes);
      reasoning = applyRules(data, setup);
      rules = Optional.of(setup);
    }
    reasoning.requirePlaces();
    return new ReasonedInput(reasoning, feed, names, rules);
  }

  /** The graph as it is now. */
  public static ReasonedInput of(ReasonedGraph graph) {
    return new ReasonedInput(
        graph.reasoning(),
        graph.feed(),
        List.of("model"),
        Optional.of(graph.getReasoner().setup()).filter(ReasonerSetup::hasRules));
  }

  private static Reasoning applyRules(ProvenanceDataset data, ReasonerSetup setup) {
    return new ReasonedDataset(data, setup, unused -> {})
        .merge(List.of(Quad.defaultGraphIRI, Quad.unionGraph))
        .reasoning();
  }

  public boolean hasRules() {
    return rules.isPresent();
  }

  /**
   * Why a repair does not work after all. The search takes what rules derive for given, so with
   * rules its result is checked once more.
   */
  public Optional<String> faultOf(SuggestedRepair repair) {
    if (rules.isEmpty() || reasoning.conflictCount() == 0) {
      return Optional.empty();
    }
    Set<Triple> removed = repair.triples().collect(Collectors.toSet());
    Reasoning rest =
        applyRules(new ProvenanceDataset(feed.without(removed::contains)), rules.get());
    if (rest.conflictCount() == 0) {
      return Optional.empty();
    }
    List<String> locations =
        rest.conflict(0).statements().stream().map(LocatedTriple::location).distinct().toList();
    return Optional.of(
        "a conflict remains through what the rules derive, at "
            + CountText.list(locations, MOST_LOCATIONS)
            + "; change a rule or its premises");
  }
}
