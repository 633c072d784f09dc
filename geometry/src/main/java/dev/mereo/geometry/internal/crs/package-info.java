/** Coordinate reference systems, units and the ellipsoid. */
@NullMarked
package dev.mereo.geometry.internal.crs;

import org.jspecify.annotations.NullMarked;
