package dev.mereo;

import dev.mereo.entailment.internal.api.ReasonedInput;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.graph.SpatialReasoner;
import org.apache.jena.query.Dataset;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.reasoner.Reasoner;
import org.apache.jena.sparql.core.DatasetGraph;

/**
 * Spatial reasoning over Jena data and over files.
 *
 * <pre>{@code
 * SpatialModel places = Mereo.over(RDFDataMgr.loadModel("places.ttl"));
 * places.contains(paris, sfWithin, europe);
 * places.explain(paris, europe).statements();
 * places.check().conflicts();
 * }</pre>
 *
 * <p>Wrapping costs nothing and writes nothing. Work is done when a question needs it, and is kept
 * until the data changes. Any number of threads may read at once, under the same locks or
 * transactions that the wrapped data needs.
 *
 * <p>To check files, {@link #read(DataFiles, Options)} them instead. That builds no Jena model, and
 * keeps the file and line of each statement.
 *
 * <p>The methods that take {@link Options} throw {@link MereoException} if a rule file cannot be
 * used.
 */
public final class Mereo {
  private Mereo() {}

  /** The model with all that it entails. One that Mereo reasons over already keeps its options. */
  public static SpatialModel over(Model model) {
    return model.getGraph() instanceof ReasonedGraph reasoned
        ? new ModelView(reasoned)
        : over(model, Options.defaults());
  }

  /** The same with other options. */
  public static SpatialModel over(Model model, Options options) {
    return new ModelView(bind(model, options));
  }

  private static ReasonedGraph bind(Model model, Options options) {
    ReasonerSetup setup = ReasonerSetup.of(options, () -> Prefixes.of(model.getNsPrefixMap()));
    return new SpatialReasoner(setup).bind(model.getGraph());
  }

  /** The dataset with all that each of its graphs entails. */
  public static SpatialDataset over(Dataset dataset) {
    return dataset.asDatasetGraph() instanceof ReasonedDataset reasoned
        ? new DatasetView(reasoned)
        : over(dataset, Options.defaults());
  }

  /** The same with other options. */
  public static SpatialDataset over(Dataset dataset, Options options) {
    DatasetGraph graphs = dataset.asDatasetGraph();
    ReasonerSetup setup =
        ReasonerSetup.of(options, () -> Prefixes.of(graphs.prefixes().getMappingCopy()));
    return new DatasetView(new ReasonedDataset(graphs, setup));
  }

  /** A reasoner for {@link org.apache.jena.rdf.model.ModelFactory#createInfModel}. */
  public static Reasoner reasoner() {
    return reasoner(Options.defaults());
  }

  /** The same with other options. It has no data yet, so they must give full IRIs. */
  public static Reasoner reasoner(Options options) {
    return new SpatialReasoner(ReasonerSetup.of(options));
  }

  /** Reads files with the default options. */
  public static SpatialData read(DataFiles files) {
    return read(files, Options.defaults());
  }

  /**
   * Reads files in one pass into compact tables, and reasons over them. Only with rules are they
   * held as a Jena graph too.
   *
   * @throws MereoException if a file is missing or malformed, or the data has neither a topological
   *     statement nor a geometry
   */
  public static SpatialData read(DataFiles files, Options options) {
    return new SpatialData(ReasonedInput.read(files.open(), files.names(), options));
  }

  /**
   * A model as it is now, for the reports that only {@link SpatialData} has. A {@link SpatialModel}
   * keeps its options, and shares what it has worked out.
   */
  public static SpatialData read(Model model) {
    return new SpatialData(
        ReasonedInput.of(
            model.getGraph() instanceof ReasonedGraph reasoned
                ? reasoned
                : bind(model, Options.defaults())));
  }
}
