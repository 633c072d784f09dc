/**
 * Exact reasoning over networks of RCC8 constraints. Not an API: it changes without notice.
 *
 * <p>Build a {@link dev.mereo.reasoner.internal.network.Network} and ask its {@link
 * dev.mereo.reasoner.internal.Closure}. Constraints are limited to the 41 relations that GeoSPARQL
 * can express, where three facts hold that everything here rests on:
 *
 * <ol>
 *   <li>One pass of variable elimination decides consistency.
 *   <li>The tightest relation of two nodes is the intersection, over the paths between them, of the
 *       composition along each path. So a proof is a few paths.
 *   <li>A minimal conflict is a simple cycle whose composition rules out EQ, and every such cycle
 *       is a minimal conflict. By the Helly property two paths suffice to contradict each other. A
 *       loop that allows EQ only weakens a walk, so it can be cut out. And a cycle less one
 *       constraint is a path, which is always satisfiable.
 * </ol>
 *
 * <p>Nothing recurses, and nothing is kept per pair of nodes.
 */
@NullMarked
package dev.mereo.reasoner.internal;

import org.jspecify.annotations.NullMarked;
