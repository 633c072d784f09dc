/** Decides consistency and minimal labels by variable elimination. */
@NullMarked
package dev.mereo.reasoner.internal.elimination;

import org.jspecify.annotations.NullMarked;
