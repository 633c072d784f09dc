/**
 * Checks statements against geometries, and encodes them as RCC8 constraint networks.
 *
 * <p>{@link dev.mereo.entailment.internal.network.CheckedStatements} runs the checks that need no
 * composition: {@link dev.mereo.entailment.internal.network.SameAsGeometryCheck}, {@link
 * dev.mereo.entailment.internal.network.StatementCheck}, {@link
 * dev.mereo.entailment.internal.network.DeniedTripleCheck} and {@link
 * dev.mereo.entailment.internal.network.PartitionMemberCheck}. A statement that fails one, or is
 * later found in a conflict, is <em>excluded</em>: nothing is derived from it. A violation within
 * the tolerance is one of the {@link dev.mereo.entailment.internal.network.NearMisses}, and
 * overrides the geometries of its pair.
 *
 * <p>{@link dev.mereo.entailment.internal.network.TopologyNetworks} then has the reasoner decide
 * the rest. The RCC8 composition table is unsound for points and lines as they stand, so data that
 * has any is encoded twice, once about interiors and once about subsets. Places with geometries are
 * {@link dev.mereo.entailment.internal.network.GeometryAnchors}: their relations are computed pair
 * by pair, and never stored as constraints.
 *
 * <p>An incremental update runs the same checks on the statements about the changed places, and
 * replaces the findings about those. Where it cannot be sure of the result it asks for a full
 * recomputation, and the log says why at the level {@code DEBUG}.
 */
@NullMarked
package dev.mereo.entailment.internal.network;

import org.jspecify.annotations.NullMarked;
