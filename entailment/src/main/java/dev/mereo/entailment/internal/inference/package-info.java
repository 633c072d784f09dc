/**
 * Finds the topological properties that the networks entail between places.
 *
 * <p>{@link dev.mereo.entailment.internal.inference.Inference} turns the wanted properties into
 * {@link dev.mereo.entailment.internal.inference.SearchGoals}, searches only the paths that can
 * give those, and decodes the minimal labels of both encodings. {@link
 * dev.mereo.entailment.internal.inference.InferredTriples} does so for a query, in rounds with
 * growing limits, so that the first rows do not wait for the last. {@link
 * dev.mereo.entailment.internal.inference.TripleListing} does so for all places, in order and on
 * all cores. No entailed triple is stored.
 */
@NullMarked
package dev.mereo.entailment.internal.inference;

import org.jspecify.annotations.NullMarked;
