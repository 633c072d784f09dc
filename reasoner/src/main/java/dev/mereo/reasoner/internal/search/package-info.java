/**
 * Complete reasoning over all 256 relations. Not an API: it changes without notice.
 *
 * <p>Fill a {@link dev.mereo.reasoner.internal.search.ConstraintProblem} and give it to {@link
 * dev.mereo.reasoner.internal.search.Solver}. The problem is NP-complete. Three facts keep the
 * search small:
 *
 * <ol>
 *   <li>Scenarios that agree where they overlap can be joined, so path consistency is needed only
 *       on the triangles of a chordal completion.
 *   <li>Any path-consistent network suggests a scenario: widen each relation to its hull in H8,
 *       which keeps it path-consistent, and refine that. The scenario is consistent in itself, but
 *       may break a constraint that is outside H8.
 *   <li>So only the constraints that the suggestion breaks have to be split. A relation that still
 *       allows DC, EC or PO is never one of them.
 * </ol>
 *
 * <p>Nothing recurses, and nothing depends on the clock.
 */
@NullMarked
package dev.mereo.reasoner.internal.search;

import org.jspecify.annotations.NullMarked;
