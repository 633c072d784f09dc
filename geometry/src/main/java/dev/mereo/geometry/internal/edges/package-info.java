/**
 * Runs fast algorithms over the edges of geometries, which are held as arrays of numbers ({@link
 * Linework}) and indexed by an {@link EdgeTree}.
 *
 * <ul>
 *   <li>{@link PolygonBoundary} locates a point in a region by ray crossing.
 *   <li>{@link FastValidityCheck} confirms validity where no two edges meet and the rings nest
 *       rightly.
 *   <li>{@link NearestEdges} finds the width of a gap by branch and bound over two trees.
 *   <li>{@link IntersectionArea} finds the area of a sliver as a signed sum over pairs of edges.
 * </ul>
 */
@NullMarked
package dev.mereo.geometry.internal.edges;

import org.jspecify.annotations.NullMarked;
