/**
 * Decides query containment by homomorphism (Chandra and Merlin, 1977). A is contained in B if each
 * branch of A, read as data and closed under the ontology and the calculus, has a match of a branch
 * of B. A branch is one conjunctive alternative of a query.
 *
 * <p>A {@link CanonicalModel} is that data: the terms of the branch as {@link Individuals}, what
 * the axioms say must exist, made on demand, and {@link SpatialConstraints} for topology and
 * distances, with a {@link SmallNetwork} of its places under path consistency.
 *
 * <p>{@link HomomorphismSearch} looks in it for values of B's variables. If that fails, a second
 * search also accepts the conditions that are in doubt, and {@link ContainmentDecision} says no
 * only if that fails too. One assignment must satisfy all of B's conditions at once. OnGIS tests
 * them one by one, which accepts a B whose conditions hold of different things.
 */
@NullMarked
package dev.mereo.broker.internal.containment;

import org.jspecify.annotations.NullMarked;
