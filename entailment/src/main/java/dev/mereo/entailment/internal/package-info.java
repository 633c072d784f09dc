/** Reasoning over RDF data: what its predicates mean, what follows, and why. Not an API. */
@NullMarked
package dev.mereo.entailment.internal;

import org.jspecify.annotations.NullMarked;
