/**
 * The sources that speak RDF: dumps, Triple Pattern Fragments and SPARQL 1.1 endpoints. None is
 * asked anything spatial.
 */
@NullMarked
package dev.mereo.sources.internal.rdf;

import org.jspecify.annotations.NullMarked;
