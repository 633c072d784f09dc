/**
 * Encodes GeoSPARQL's properties as RCC8 constraints, and defines the tractable subsets of RCC8.
 * Not an API: it changes without notice.
 *
 * <p>A {@link PropertyConstraint} is what a predicate says of two places. The RCC8 composition
 * table is unsound for points and lines as they stand, so {@link Rcc8Encoding} has two encodings
 * for which it is sound: one about interiors and one about subsets. Data with non-regions is closed
 * under both.
 *
 * <p>The 24 properties generate 41 of the 255 non-empty relations ({@link Subalgebra}). {@link
 * HornSubclass} is H8, which the solver uses. The <em>approximation</em> of a relation in either is
 * the smallest member that contains it.
 */
@NullMarked
package dev.mereo.calculus.internal;

import org.jspecify.annotations.NullMarked;
