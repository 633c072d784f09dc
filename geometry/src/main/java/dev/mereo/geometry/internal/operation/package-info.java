/**
 * Computes the measurements and new geometries that the {@code geof:} functions return.
 *
 * <p>{@link UnitMeasure} measures and buffers in a unit, in the geometry's own CRS or on the
 * ellipsoid. {@link Overlay} and {@link Hulls} construct geometries. {@link SearchWindow} turns a
 * spatial condition into boxes for a remote store.
 */
@NullMarked
package dev.mereo.geometry.internal.operation;

import org.jspecify.annotations.NullMarked;
