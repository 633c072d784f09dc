/**
 * Holds valid geometries, and computes their topological relations and sizes.
 *
 * <p>{@link GeometryRepair} makes a geometry valid, and a {@link PlanarGeometry} holds it with its
 * CRS. A {@link GeometryIndex} finds the geometries near one, and a {@link TopologyError} says how
 * far two are from a relation. An edge is straight in the coordinates it is given in. Z and M are
 * kept as written, and take no part in any relation or measure.
 *
 * <p>JTS validates and relates geometries, except in the commonest cases. Those have fast paths,
 * which property tests compare with it:
 *
 * <ul>
 *   <li>{@code PolygonRelate} relates two regions by the side on which each boundary leaves each
 *       point where they meet.
 *   <li>{@code PartwiseRepair} rebuilds only the faulty parts of a large region, and unites only
 *       those that overlap.
 * </ul>
 *
 * <p>JTS 1.20 misjudges what lies outside a collection that mixes points with lines or areas, and
 * overlooks some ends of a multi-line. {@code RelateMatrixCorrection} corrects those entries of its
 * matrix.
 */
@NullMarked
package dev.mereo.geometry.internal.core;

import org.jspecify.annotations.NullMarked;
