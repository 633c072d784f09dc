/**
 * Reads the sources that serve RDF: dumps, Triple Pattern Fragments ({@link FragmentSource}) and
 * SPARQL 1.1 endpoints ({@link SparqlEndpoint}). {@link SourceDiscovery} finds out which of them is
 * at an address. None is asked to evaluate anything spatial.
 */
@NullMarked
package dev.mereo.sources.internal.rdf;

import org.jspecify.annotations.NullMarked;
