/** Holds conflicts, answers and warnings as values, with the English for them. Not an API. */
@NullMarked
package dev.mereo.entailment.internal.report;

import org.jspecify.annotations.NullMarked;
