/** Finds the topological properties that the networks entail between places. */
@NullMarked
package dev.mereo.entailment.internal.inference;

import org.jspecify.annotations.NullMarked;
