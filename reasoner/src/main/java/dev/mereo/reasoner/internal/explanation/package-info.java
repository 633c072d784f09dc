/** Finds justifications, minimal conflicts and redundant constraints. */
@NullMarked
package dev.mereo.reasoner.internal.explanation;

import org.jspecify.annotations.NullMarked;
