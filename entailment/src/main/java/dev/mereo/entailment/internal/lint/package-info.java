/** Warns of what is doubtful in the data but is no conflict. */
@NullMarked
package dev.mereo.entailment.internal.lint;

import org.jspecify.annotations.NullMarked;
