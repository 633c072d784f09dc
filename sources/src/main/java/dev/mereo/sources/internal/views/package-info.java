/**
 * Tables and feature types as RDF, by R2RML (W3C Recommendation, 27 September 2012).
 *
 * <p>A mapping is a list of {@code Rule}s, each of which makes one triple of a row. {@code
 * Assembly} turns some rules and the selections on them into one {@code Scan}, which a {@code
 * Store} puts into its own language. A scan may give more rows than match, never fewer: the triples
 * are tested again once they are made.
 */
@NullMarked
package dev.mereo.sources.internal.views;

import org.jspecify.annotations.NullMarked;
