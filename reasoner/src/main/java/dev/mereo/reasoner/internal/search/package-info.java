/**
 * Decides networks over all 256 relations by backtracking search. Not an API: it changes without
 * notice.
 *
 * <p>Fill a {@link dev.mereo.reasoner.internal.search.ConstraintProblem} and give it to {@link
 * dev.mereo.reasoner.internal.search.Solver}. The problem is NP-complete. Three facts keep the
 * search small:
 *
 * <ol>
 *   <li>Scenarios that agree where they overlap can be joined, so path consistency is needed only
 *       on the triangles of a chordal completion.
 *   <li>Any path-consistent network suggests a scenario: widen each relation to its approximation
 *       in H8, which keeps it path-consistent, and refine that. The scenario is consistent in
 *       itself, but may break a constraint that is outside H8.
 *   <li>So only the constraints that the suggestion breaks have to be split. A relation that still
 *       allows DC, EC or PO is never one of them.
 * </ol>
 *
 * <p>{@code Triangulation} completes the graph by least degree. {@code Propagation} revises the
 * most restrictive edges first, and 64 triangles at once where the graph is dense. {@code
 * Branching} picks a broken constraint by weighted degree. {@code ConflictAnalysis} traces each
 * conflict to a nogood, shortens it and jumps back, and {@code BacktrackingSearch} restarts on
 * Luby's schedule. {@code MinimalNetwork} searches once for each base relation of each pair, all
 * with the same nogoods.
 *
 * <p>A hard network gets two searches that trade nogoods ({@code Portfolio}). They meet after fixed
 * numbers of steps, so the result is the same on any number of cores. Nothing recurses, and nothing
 * depends on the clock.
 */
@NullMarked
package dev.mereo.reasoner.internal.search;

import org.jspecify.annotations.NullMarked;
