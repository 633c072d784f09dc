/**
 * Makes spatial filters in SPARQL use the spatial index. The index only spares the engine rows that
 * the filter would reject, and the filter still runs on the rest, so a plan cannot add an answer.
 *
 * <p>{@link FilterPlanner} hands the conditions of each filter down to the patterns below it. With
 * no statistics, {@code IndexedMatch} counts the rows of a pattern and the candidates of the index
 * in step, and goes on from whichever ends first.
 */
@NullMarked
package dev.mereo.rewrite.internal.filters;

import org.jspecify.annotations.NullMarked;
