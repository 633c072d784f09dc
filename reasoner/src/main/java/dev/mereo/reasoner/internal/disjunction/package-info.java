/**
 * Adds what disjunctions entail beyond their approximations, by search.
 *
 * <p>A <em>disjunction</em> is a constraint outside the 41 relations that GeoSPARQL's properties
 * generate. The network holds its <em>approximation</em>, the smallest of the 41 that contains it.
 * Any scenario of the minimal labels among a few nodes extends to all nodes, so {@link
 * DisjunctiveReasoner} gives the solver only the ends of the disjunctions near a pair ({@code
 * NetworkProjection}).
 *
 * <p>To find a justification or a conflict, {@code Refutation} minimises the disjunctions and
 * labels by QuickXplain, replaces each label by its justification, and minimises again.
 */
@NullMarked
package dev.mereo.reasoner.internal.disjunction;

import org.jspecify.annotations.NullMarked;
