package dev.mereo.entailment.internal.schema;

import dev.mereo.base.internal.Progress;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.EncodedGraphLoader;
import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TripleFeed;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Holds one version of the data: its triples, what its terms mean, and which triples are
 * statements.
 *
 * @param axioms gives the same {@link DescriptionExtractor#axiomsOf axioms} in every version of a
 *     history
 * @param firstWeight the {@linkplain EncodedGraph#weight weight} of the first of those
 */
public record DataVersion(
    EncodedGraph graph,
    Ontology ontology,
    StatementTable statements,
    ReasonerConfiguration configuration,
    Supplier<IntList> axioms,
    long firstWeight) {

  /** Takes a graph in which every {@link IndirectForm} is expanded. */
  public static DataVersion of(EncodedGraph graph, ReasonerConfiguration configuration) {
    Ontology ontology = Ontology.of(graph, configuration);
    return new DataVersion(
        graph,
        ontology,
        new StatementTable(graph, ontology),
        configuration,
        LazyValue.of(() -> DescriptionExtractor.axiomsOf(graph, ontology)),
        graph.weight());
  }

  /**
   * Reads a feed, and spells out what it says in other forms.
   *
   * @throws dev.mereo.entailment.internal.data.InputException if a source is malformed
   */
  public static DataVersion read(TripleFeed feed, ReasonerConfiguration configuration) {
    boolean readsPoints = configuration.reads(ReasonerConfiguration.Idiom.LAT_LONG);
    EncodedGraph graph =
        EncodedGraphLoader.read(feed, readsPoints ? LatLongPoints::has : LatLongPoints::isLatitude);
    Progress.stage("finding the statements");
    IndirectForm.expand(graph, configuration);
    return of(graph, configuration);
  }

  public DescriptionExtractor descriptions() {
    return new DescriptionExtractor(graph, ontology, axioms.get());
  }

  /** Builds now the tables that the first change would. */
  public void prepareToRevise() {
    graph.triples().prepareToRevise();
    statements.prepareToRevise();
    Objects.requireNonNull(axioms.get());
  }
}
