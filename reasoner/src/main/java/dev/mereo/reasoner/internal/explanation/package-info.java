/**
 * Finds justifications, minimal conflicts and redundant constraints.
 *
 * <ul>
 *   <li>{@link JustificationSearch} searches breadth first for the shortest paths that together
 *       give a minimal label.
 *   <li>A minimal conflict is a simple cycle. {@link Diagnosis} searches for the shortest ones
 *       around each clash of an elimination.
 *   <li>{@link Redundancy} merges equal nodes, and compares each constraint with the paths through
 *       the other neighbours of one end.
 * </ul>
 *
 * <p>Justifications are searched for, not recorded during elimination. That keeps a run on
 * consistent data small, gives the shortest explanation, and makes it independent of the
 * elimination order.
 */
@NullMarked
package dev.mereo.reasoner.internal.explanation;

import org.jspecify.annotations.NullMarked;
