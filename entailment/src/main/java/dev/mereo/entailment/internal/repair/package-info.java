/** Chooses statements to remove, because they are in conflicts or are redundant. */
@NullMarked
package dev.mereo.entailment.internal.repair;

import org.jspecify.annotations.NullMarked;
