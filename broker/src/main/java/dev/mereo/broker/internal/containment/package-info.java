/**
 * Decides containment by homomorphism (Chandra and Merlin, 1977). A is contained in B if each
 * branch of A, read as data and closed under the ontology and the calculus, has a match of a branch
 * of B.
 *
 * <p>{@code Model} is that data, {@code Space} its topology and distances, and {@code Matching} the
 * search. One assignment must satisfy all of B's conditions at once. OnGIS tests them one by one,
 * which accepts a B whose conditions hold of different things.
 */
@NullMarked
package dev.mereo.broker.internal.containment;

import org.jspecify.annotations.NullMarked;
