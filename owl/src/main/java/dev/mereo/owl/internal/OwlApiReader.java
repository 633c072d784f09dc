package dev.mereo.owl.internal;

import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.files.OntologyDocument;
import dev.mereo.entailment.internal.files.OntologyReader;

/** Lets the library read OWL's own syntaxes whenever this module is on the class path. */
public final class OwlApiReader implements OntologyReader {
  @Override
  public void send(OntologyDocument document, TripleFeed.Sink sink) {
    OwlDocumentReader.send(document, sink);
  }
}
