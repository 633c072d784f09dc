package dev.mereo.broker.internal.fetch;

import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.entailment.internal.files.FetchedDocument;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.files.OwlOptions;
import dev.mereo.entailment.internal.files.ReadOptions;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.owl.internal.OwlDocumentReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;

/**
 * Reads the ontology and facts that queries are compared and planned under, from files or a
 * dataset.
 */
public final class LocalData {
  private static final class OfFiles extends DatasetGraphWrapper {
    private final ProvenanceDataset files;

    OfFiles(ProvenanceDataset files) {
      super(files.dataset());
      this.files = files;
    }
  }

  private LocalData() {}

  /** Files and dumps in any syntax of RDF or OWL. */
  public static FileSet files(List<String> files, List<FetchedDocument> dumps) {
    return new FileSet(
        files,
        dumps,
        new ReadOptions(null, null, false),
        new OwlOptions(List.of(), OwlDocumentReader::send));
  }

  public static ProvenanceDataset read(Path... files) {
    return new ProvenanceDataset(
        files(Arrays.stream(files).map(Path::toString).toList(), List.of()));
  }

  /** A dataset from which {@link #of} gets the files back, with their lines and warnings. */
  public static Dataset asDataset(ProvenanceDataset files) {
    return DatasetFactory.wrap(new OfFiles(files));
  }

  /** The stated triples of a dataset as they are now. */
  public static ProvenanceDataset of(Dataset dataset) {
    DatasetGraph given = dataset.asDatasetGraph();
    DatasetGraph stated = given instanceof ReasonedDataset view ? view.getWrapped() : given;
    return stated instanceof OfFiles read ? read.files : new ProvenanceDataset(feed(stated));
  }

  private static TripleFeed feed(DatasetGraph dataset) {
    return sink -> {
      sink.begin("dataset");
      dataset.prefixes().forEach(sink::prefix);
      dataset
          .find()
          .forEachRemaining(
              quad -> sink.triple(quad.getGraph(), quad.asTriple(), TripleTable.NO_LINE));
    };
  }
}
