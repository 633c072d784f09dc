/**
 * Decides consistency and minimal labels by variable elimination.
 *
 * <p>Among the 41 relations that GeoSPARQL's properties generate, composition distributes over
 * intersection. So path consistency is complete, and needs no matrix of all pairs.
 *
 * <ul>
 *   <li>{@link Elimination} merges equal nodes, and then eliminates one node after another. It
 *       composes the node's edges in pairs, and drops the results that say nothing. An empty edge,
 *       a <em>clash</em>, shows an inconsistency.
 *   <li>{@code EliminationOrder} goes by least degree while that is at most 12, and then by least
 *       fill.
 *   <li>{@link Sweep} finds minimal labels by going once up that order and once down, as in a
 *       contraction hierarchy.
 *   <li>{@code IncrementalElimination} keeps the order after a change, and recomputes edges upwards
 *       until one stays as it was.
 * </ul>
 */
@NullMarked
package dev.mereo.reasoner.internal.elimination;

import org.jspecify.annotations.NullMarked;
