/**
 * Presents tables and feature types as RDF, by R2RML (W3C Recommendation, 27 September 2012).
 *
 * <p>A mapping is a list of {@link TripleRule}s, each of which makes one triple of a row. {@link
 * ScanBuilder} turns some rules and the selections on them into one {@link Scan}, which a {@link
 * TableStore} puts into its own language. A scan may give more rows than match, never fewer: the
 * triples are tested again once they are made. {@link ViewJoin} lets one database join several
 * patterns itself.
 */
@NullMarked
package dev.mereo.sources.internal.views;

import org.jspecify.annotations.NullMarked;
