/**
 * Works out what a question needs of its sources, and fetches that as an {@code Excerpt}. The core
 * then answers over the excerpt as over files, so a fault here can lose triples but not add any.
 *
 * <p>No rows are joined here. Each variable has a domain: a superset of its values in the solutions
 * that matter. A pattern is fetched for the domains of its variables, and narrows them in turn, as
 * in a semi-join reduction (Yannakakis, 1981). {@code QueryWalk} passes domains through the
 * algebra, {@code Conjunction} orders the patterns, {@code Demand} unfolds RDFS and rules, and
 * {@code Neighbourhood} finds the statements and shapes that bear on some places.
 */
@NullMarked
package dev.mereo.sources.internal.plan;

import org.jspecify.annotations.NullMarked;
