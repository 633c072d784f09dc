/**
 * The Region Connection Calculus RCC8 (Randell, Cui and Cohn, 1992) and GeoSPARQL's names for it.
 *
 * <p>Exactly one {@link dev.mereo.calculus.Rcc8} base relation holds between two regions. A {@link
 * dev.mereo.calculus.Relation} is the set of those that are still possible, and a {@link
 * dev.mereo.calculus.TopologicalProperty} holds when every one of them makes it true.
 *
 * <p>A region is a non-empty closed area, which may have holes and several parts. Nothing here is
 * sound for points or lines.
 */
@NullMarked
package dev.mereo.calculus;

import org.jspecify.annotations.NullMarked;
