package dev.mereo.broker.internal.fetch;

import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Recording;
import dev.mereo.entailment.internal.data.Triples;
import dev.mereo.entailment.internal.files.Download;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.files.OwlOptions;
import dev.mereo.entailment.internal.files.ReadOptions;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.owl.internal.Documents;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;

/** The ontology and facts that queries are compared and planned under, from files or a dataset. */
public final class LocalData {
  private static final class OfFiles extends DatasetGraphWrapper {
    private final Recording files;

    OfFiles(Recording files) {
      super(files.dataset());
      this.files = files;
    }
  }

  private LocalData() {}

  /** Files and dumps in any syntax of RDF or OWL. */
  public static FileSet files(List<String> files, List<Download> dumps) {
    return new FileSet(
        files,
        dumps,
        new ReadOptions(null, null, false),
        new OwlOptions(List.of(), Documents::send));
  }

  public static Recording read(Path... files) {
    return new Recording(files(Arrays.stream(files).map(Path::toString).toList(), List.of()));
  }

  /** A dataset from which {@link #of} gets the files back, with their lines and warnings. */
  public static Dataset asDataset(Recording files) {
    return DatasetFactory.wrap(new OfFiles(files));
  }

  /** The stated triples of a dataset as they are now. */
  public static Recording of(Dataset dataset) {
    DatasetGraph given = dataset.asDatasetGraph();
    DatasetGraph stated = given instanceof ReasonedDataset view ? view.getWrapped() : given;
    return stated instanceof OfFiles read ? read.files : new Recording(feed(stated));
  }

  private static Feed feed(DatasetGraph dataset) {
    return sink -> {
      sink.begin("dataset");
      dataset.prefixes().forEach(sink::prefix);
      dataset
          .find()
          .forEachRemaining(quad -> sink.triple(quad.getGraph(), quad.asTriple(), Triples.NO_LINE));
    };
  }
}
