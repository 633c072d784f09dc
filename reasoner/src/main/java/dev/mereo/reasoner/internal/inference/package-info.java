/**
 * Finds the nodes that are in a wanted relation, the <em>goal</em>, to a given one.
 *
 * <p>{@link TractableClosure} is the entry. A {@code CandidateSearch} follows only those paths that
 * can give the goal, and a sweep settles the candidates that remain in doubt. A search takes a
 * limit, so that a query can run it in growing rounds and its first rows do not wait for its last.
 */
@NullMarked
package dev.mereo.reasoner.internal.inference;

import org.jspecify.annotations.NullMarked;
