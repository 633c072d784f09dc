/** Reads and writes geometry literals in WKT, GML, GeoJSON and KML. */
@NullMarked
package dev.mereo.geometry.internal.io;

import org.jspecify.annotations.NullMarked;
