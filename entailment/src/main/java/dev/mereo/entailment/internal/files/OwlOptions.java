package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.TripleFeed;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;

/**
 * Says how ontologies are read.
 *
 * @param catalogues files that say where imports are, before those beside the importing file
 * @param reader sends the prefixes and triples of a document
 */
public record OwlOptions(
    List<Path> catalogues, BiConsumer<OntologyDocument, TripleFeed.Sink> reader) {
  /** With no catalogue. */
  public static final OwlOptions NONE = of(List.of());

  /** With the {@link OntologyReader} on the class path, which is loaded only for a file in OWL. */
  public static OwlOptions of(List<Path> catalogues) {
    return new OwlOptions(
        catalogues,
        (document, sink) ->
            ServiceLoader.load(OntologyReader.class, OwlOptions.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                    () -> new InputException(document.name() + ": this syntax needs mereo-owl"))
                .send(document, sink));
  }
}
