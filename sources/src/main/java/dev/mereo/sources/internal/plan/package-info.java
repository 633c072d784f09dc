/**
 * Works out which triples a question needs of its sources, and fetches them.
 *
 * <p>The reasoner knows nothing of sources. {@link FederatedFetcher} copies into a {@link
 * FetchCache} every triple that could bear on a question, and the reasoner answers over that as
 * over files. So a source can be slow or wasteful but adds no semantics of its own, and a fault
 * here can lose triples but not add any.
 *
 * <p>No rows are joined here. Each variable has a domain: a superset of its values in the solutions
 * that matter. A pattern is fetched for the domains of its variables, and narrows them in turn, as
 * in a semi-join reduction (Yannakakis, 1981). {@link QueryWalk} passes domains through the
 * algebra, {@link Conjunction} orders the patterns, and {@link PatternFetcher} unfolds RDFS and
 * rules.
 *
 * <p>For topology, {@link NeighbourhoodFetcher} follows statements and geometries from the places
 * in question. Where that may not be enough, {@link TopologyFetcher} fetches all of them.
 */
@NullMarked
package dev.mereo.sources.internal.plan;

import org.jspecify.annotations.NullMarked;
