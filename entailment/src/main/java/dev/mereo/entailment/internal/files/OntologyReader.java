package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.TripleFeed;

/**
 * Reads OWL's own syntaxes, as a service of another module. It needs OWLAPI, which this module does
 * without.
 */
public interface OntologyReader {
  /** Sends the prefixes and triples of a document. */
  void send(OntologyDocument document, TripleFeed.Sink sink);
}
