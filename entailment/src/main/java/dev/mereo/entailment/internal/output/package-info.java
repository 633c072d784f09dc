/** Writes results as text, JSON and RDF. Not an API. */
@NullMarked
package dev.mereo.entailment.internal.output;

import org.jspecify.annotations.NullMarked;
