/**
 * Checks a network against geometries and partitions, and derives what they add to it.
 *
 * <ul>
 *   <li>An <em>anchor</em>, or anchored node, has a known relation to every other anchor, as a
 *       place with a geometry does. Anchors form a complete sub-network that is asked pair by pair
 *       and never stored.
 *   <li>A <em>gate</em> of a node is an anchor that it reaches through unanchored nodes only. A
 *       park with no geometry, stated to be within a county that has one, has that county as a
 *       gate. An anchor is its own gate.
 *   <li>A <em>miss</em> is a pair of anchors whose relation contradicts what the constraints
 *       require. It is a <em>near miss</em> if the difference is within the tolerance, and then the
 *       constraints override, or overrule, the geometries. Any other miss is a conflict.
 * </ul>
 *
 * <p>{@code GeometryConsistencyCheck} eliminates all other nodes, and tests only the pairs of
 * anchors that this brings up. Where the constraints allow such pairs to be disjoint, the spatial
 * index picks out the few that might not be ({@link ViolatedPairFinder}). A query needs one step
 * between anchors, from a gate of one node to a gate of the other ({@link GeometryPropagation}).
 *
 * <p>{@link PartitionCheck} searches from each member of a partition along paths that rule out DC.
 * Only the pairs that this finds become constraints. A useful path has at most one step between
 * members, so {@link PartitionPropagation} keeps two members for each relation that a node has to
 * any.
 */
@NullMarked
package dev.mereo.reasoner.internal.anchors;

import org.jspecify.annotations.NullMarked;
