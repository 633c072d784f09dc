/**
 * Decides networks of RCC8 constraints exactly, and updates the result incrementally. Not an API:
 * it changes without notice.
 *
 * <p>Build a {@link dev.mereo.reasoner.internal.network.Network} and ask its {@link
 * dev.mereo.reasoner.internal.Closure}. All but the search over disjunctions works in the 41
 * relations that GeoSPARQL's properties generate, where three facts hold that everything here rests
 * on:
 *
 * <ol>
 *   <li>One pass of variable elimination decides consistency.
 *   <li>The minimal label of two nodes is the intersection, over the paths between them, of the
 *       composition along each path. So a justification is a few paths.
 *   <li>A minimal conflict is a simple cycle whose composition rules out EQ, and every such cycle
 *       is a minimal conflict. By the Helly property two paths suffice to contradict each other. A
 *       loop that allows EQ only weakens a walk, so it can be cut out. And a cycle less one
 *       constraint is a path, which is always satisfiable.
 * </ol>
 *
 * <p>Recursion is shallow, and no table holds all pairs of nodes.
 *
 * <p>{@link DecidedNetworks} decides the encodings of one data set together. A contradictory cycle
 * is two chains of containment that rise from one node or edge to the two ends of another edge, so
 * a town with nothing but containments can be in a conflict only by way of its wholes. {@code
 * LeafPruning} uses that to remove most places of a gazetteer before the diagnosis. The whole
 * network is then eliminated only for a query.
 *
 * <p>After a change, {@link NetworkRevision} diagnoses only the {@code AffectedNodes}: what lies
 * below the change, the neighbours of that, and all their wholes. It runs the same code as a full
 * recomputation, so there is no second account of the semantics. If it cannot be sure of the
 * result, it throws {@link dev.mereo.reasoner.internal.network.FullRecomputationRequired}.
 */
@NullMarked
package dev.mereo.reasoner.internal;

import org.jspecify.annotations.NullMarked;
