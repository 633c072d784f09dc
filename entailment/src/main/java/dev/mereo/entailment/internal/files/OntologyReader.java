package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.TripleFeed;

/** The service that reads OWL's own syntaxes. It needs OWLAPI, which this module does without. */
public interface OntologyReader {
  /** Sends the prefixes and triples of a document. */
  void send(OntologyDocument document, TripleFeed.Sink sink);
}
