/**
 * Chooses the sources for a query, after OnGIS (Šmíd and Křemen, "Semantic query broker for
 * heterogeneous geospatial data sources").
 *
 * <p>A {@link SourceCatalogue} describes each source by {@link Prototype}s, the conjunctive queries
 * that it can answer, and a {@link Lattice} orders those by containment. {@link Planner} cuts each
 * branch of a query into pieces ({@link ConnectedPatterns}), and groups them into parts that single
 * prototypes cover. The package {@code fetch} runs the resulting {@link SourcePlan} as one query,
 * in which each source is asked for its parts.
 */
@NullMarked
package dev.mereo.broker.internal.plan;

import org.jspecify.annotations.NullMarked;
