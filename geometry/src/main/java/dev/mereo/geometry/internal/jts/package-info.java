/**
 * Builds JTS geometries ({@link JtsGeometries}), and bounds what a literal may cost ({@link
 * LiteralLimits}). The whole module reports a geometry that it cannot use by a {@link
 * BadGeometryException}.
 */
@NullMarked
package dev.mereo.geometry.internal.jts;

import org.jspecify.annotations.NullMarked;
