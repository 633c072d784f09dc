/** Turns the justification of a relation or a conflict into triples and sentences. */
@NullMarked
package dev.mereo.entailment.internal.explain;

import org.jspecify.annotations.NullMarked;
