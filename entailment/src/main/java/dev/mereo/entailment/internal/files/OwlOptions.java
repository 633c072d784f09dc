package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * How ontologies are read.
 *
 * @param catalogues files that say where imports are, before those beside the importing file
 * @param reader sends the prefixes and triples of a document. It needs OWLAPI, which this module
 *     does without.
 */
public record OwlOptions(List<Path> catalogues, BiConsumer<OntologyDocument, Feed.Sink> reader) {
  /** Refuses the syntaxes of OWL. */
  public static final OwlOptions NONE =
      new OwlOptions(
          List.of(),
          (document, sink) -> {
            throw new InputException(document.name() + ": this syntax needs mereo-owl");
          });
}
