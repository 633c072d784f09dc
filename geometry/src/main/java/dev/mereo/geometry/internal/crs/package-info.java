/**
 * Identifies coordinate reference systems and units, and measures on the WGS 84 ellipsoid.
 *
 * <p>A {@link Crs} is a system as a literal names it, with its axis order. An {@link EastNorthCrs}
 * is the same system with east first, as all geometries are held, and transforms them to longitude
 * and latitude through Proj4J. {@link Antimeridian} splits the results that cross 180 degrees.
 */
@NullMarked
package dev.mereo.geometry.internal.crs;

import org.jspecify.annotations.NullMarked;
