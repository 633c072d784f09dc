/**
 * Chooses the sources for a query, after OnGIS (Šmíd and Křemen, "Semantic query broker for
 * heterogeneous geospatial data sources").
 *
 * <p>A {@code Catalogue} describes sources by prototypes, which a {@code Lattice} orders. {@code
 * Planner} cuts a query into pieces, covers them with parts that single prototypes have, and gives
 * a {@code Plan}. The package {@code fetch} runs that as one query in which each source is asked
 * for its parts.
 */
@NullMarked
package dev.mereo.broker.internal.plan;

import org.jspecify.annotations.NullMarked;
