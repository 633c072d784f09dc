package dev.mereo.entailment.internal.arq;

import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.ReasonedDatasetHolder;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.DatasetGraphWrapperView;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.graph.GraphWrapper;
import org.apache.jena.sparql.modify.UpdateEngine;
import org.apache.jena.sparql.modify.UpdateEngineFactory;
import org.apache.jena.sparql.modify.UpdateEngineMain;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/**
 * Runs SPARQL Update, in which WHERE sees all that is entailed, but COPY, MOVE and ADD take what is
 * stated.
 */
final class ReasoningUpdateEngine implements UpdateEngineFactory {
  @Override
  public boolean accept(DatasetGraph dataset, Context context) {
    return dataset instanceof ReasonedDatasetHolder && !(dataset instanceof Target);
  }

  @Override
  public UpdateEngine create(DatasetGraph dataset, Binding input, Context context) {
    return new UpdateEngineMain(
        new Target(
            dataset instanceof ReasonedDataset reasoned ? reasoned.getWrapped() : dataset,
            ((ReasonedDatasetHolder) dataset).reasoned()),
        input,
        context);
  }

  private static final class Target extends DatasetGraphWrapper
      implements DatasetGraphWrapperView, ReasonedDatasetHolder {
    private final ReasonedDataset reasoned;

    Target(DatasetGraph stated, ReasonedDataset reasoned) {
      super(stated);
      this.reasoned = reasoned;
    }

    @Override
    public ReasonedDataset reasoned() {
      return reasoned;
    }

    @Override
    public Graph getDefaultGraph() {
      return listedAtOnce(super.getDefaultGraph());
    }

    @Override
    public Graph getGraph(Node name) {
      return listedAtOnce(super.getGraph(name));
    }

    /** ARQ writes one graph while it lists another, and on TDB2 the listing then skips triples. */
    private static Graph listedAtOnce(Graph graph) {
      return new GraphWrapper(graph) {
        @Override
        public ExtendedIterator<Triple> find() {
          return WrappedIterator.create(graph.find().toList().iterator());
        }
      };
    }
  }
}
