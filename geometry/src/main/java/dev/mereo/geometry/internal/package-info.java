/**
 * Geometry literals, their reference systems, and how shapes relate. Not an API.
 *
 * <p>{@link dev.mereo.geometry.internal.GeometryLiteral} reads a literal into a valid {@link
 * dev.mereo.geometry.internal.Shape}. A {@link dev.mereo.geometry.internal.Scene} relates shapes on
 * demand, and {@link dev.mereo.geometry.internal.Misfit} measures how far two are from a relation.
 *
 * <p>Everything is planar: an edge is straight in the coordinates it is given in, and Z and M are
 * ignored.
 */
@NullMarked
package dev.mereo.geometry.internal;

import org.jspecify.annotations.NullMarked;
