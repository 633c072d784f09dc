/**
 * Represents constraint networks over numbered nodes, and the values that the algorithms exchange.
 *
 * <p>A {@link Network} lists the constraints, and an {@link Adjacency} indexes them for searches.
 * {@link Anchors} and {@link Partitions} add relations that are never stored. A {@link Chain} is a
 * path or a cycle of constraints.
 *
 * <p>A containment leads <em>up</em> from a <em>part</em> to a <em>whole</em>. A conflict
 * <em>blames</em> its constraints that are not fixed, and they are then <em>excluded</em>: nothing
 * is derived from them.
 */
@NullMarked
package dev.mereo.reasoner.internal.network;

import org.jspecify.annotations.NullMarked;
