package dev.mereo.fuseki.internal;

import dev.mereo.MereoException;
import dev.mereo.base.internal.Frontend;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.server.ServedDataset;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.assembler.Assembler;
import org.apache.jena.assembler.exceptions.AssemblerException;
import org.apache.jena.query.Dataset;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.assembler.AssemblerUtils;
import org.apache.jena.sparql.core.assembler.DatasetAssembler;
import org.apache.jena.sparql.core.assembler.NamedDatasetAssembler;
import org.apache.jena.sparql.util.Symbol;
import org.apache.jena.util.ResourceUtils;

/**
 * Makes a {@code mereo:ReasonedDataset}, once for each description. The datasets are kept in Jena's
 * pool, which Fuseki empties when it reads a new server configuration.
 */
final class ReasonedAssembler extends DatasetAssembler {
  private static final Symbol DESCRIPTION = Symbol.create(Plugin.NAMESPACE + "description");

  private final Set<Resource> underWay = new HashSet<>();

  static void register() {
    AssemblerUtils.registerDataset(
        ResourceFactory.createResource(Plugin.NAMESPACE + "ReasonedDataset"),
        new ReasonedAssembler());
  }

  @Override
  protected synchronized DatasetGraph createDataset(Assembler assembler, Resource root) {
    String key = Plugin.NAMESPACE + root;
    Model description = ResourceUtils.reachableClosure(root);
    DatasetGraph known = NamedDatasetAssembler.sharedDatasetPool.get(key);
    if (known != null && description.isIsomorphicWith(known.getContext().get(DESCRIPTION))) {
      return known;
    }
    try {
      if (!underWay.add(root)) {
        throw new InputException("mereo:dataset leads back to this dataset");
      }
      DatasetGraph dataset = Frontend.FUSEKI.during(() -> build(assembler, root));
      dataset.getContext().set(DESCRIPTION, description);
      NamedDatasetAssembler.sharedDatasetPool.put(key, dataset);
      return dataset;
    } catch (MereoException e) {
      AssemblerException failure = new AssemblerException(root, root + ": " + e.getMessage());
      // Fuseki lets this end its main thread, where a trace would bury the message.
      failure.setStackTrace(new StackTraceElement[0]);
      throw failure;
    } finally {
      underWay.remove(root);
    }
  }

  private static DatasetGraph build(Assembler assembler, Resource root) {
    DatasetConfiguration description = new DatasetConfiguration(root);
    RequestLimits limits = description.limits();
    boolean isGuarded = description.isGuarded();
    ReasonerSetup setup = ReasonerSetup.of(description.options());
    if (!(assembler.open(description.dataset()) instanceof Dataset base)) {
      throw new InputException("mereo:dataset: " + description.dataset() + " is not a dataset");
    }
    ServedDataset dataset = new ServedDataset(base.asDatasetGraph(), setup, isGuarded);
    AssemblerUtils.mergeContext(root, dataset.getContext());
    limits.applyTo(dataset.getContext());
    dataset.prepare();
    return dataset;
  }
}
