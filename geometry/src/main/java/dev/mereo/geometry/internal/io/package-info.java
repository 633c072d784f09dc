/**
 * Reads and writes geometry literals in WKT, GML, GeoJSON and KML.
 *
 * <p>{@link GeometryLiteral} reads a literal into a valid {@link
 * dev.mereo.geometry.internal.core.PlanarGeometry}. {@link ParsedGeometry} keeps it as written, to
 * describe it and write it again. {@link FastWktReader} reads well-formed WKT in two dimensions in
 * one scan, and leaves the rest to JTS.
 */
@NullMarked
package dev.mereo.geometry.internal.io;

import org.jspecify.annotations.NullMarked;
