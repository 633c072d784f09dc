/**
 * RCC8 constraint networks without RDF, over nodes of any type and all 256 relations.
 *
 * <pre>{@code
 * ConstraintNetwork<String> network =
 *     ConstraintNetwork.<String>builder()
 *         .add("Basel", Relation.of(NTPP), "Switzerland")
 *         .add("Switzerland", Relation.of(EC), "France")
 *         .build();
 * if (network.decide() instanceof ConsistentNetwork<String> places) {
 *   places.minimalLabel("Basel", "France"); // {DC}
 * }
 * }</pre>
 *
 * <p>Nodes stand for regions. Every answer is exact, and depends only on the nodes and constraints
 * and the order in which they were added. Deciding a network is NP-complete in general, so {@link
 * dev.mereo.reasoner.SearchOptions} can set a time limit.
 */
@NullMarked
package dev.mereo.reasoner;

import org.jspecify.annotations.NullMarked;
