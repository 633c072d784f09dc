/** Algorithms over the edges of geometries, held as arrays of numbers. */
@NullMarked
package dev.mereo.geometry.internal.edges;

import org.jspecify.annotations.NullMarked;
