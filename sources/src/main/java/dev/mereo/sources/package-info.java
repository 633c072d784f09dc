/**
 * Reads data that stays where it is: dumps, Triple Pattern Fragments, SPARQL endpoints, databases
 * and feature services. {@link dev.mereo.sources.Sources} opens them, and fetches what a query
 * needs.
 */
@NullMarked
package dev.mereo.sources;

import org.jspecify.annotations.NullMarked;
