/** Builds JTS geometries, within the limits on literals. */
@NullMarked
package dev.mereo.geometry.internal.jts;

import org.jspecify.annotations.NullMarked;
