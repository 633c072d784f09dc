/**
 * Turns the justification of a relation or a conflict into triples and sentences.
 *
 * <p>The reasoner searches for chains of constraints on demand, so an explanation does not depend
 * on the elimination order. {@link dev.mereo.entailment.internal.explain.Justification} traces
 * those to statements, geometries and axioms, and {@link
 * dev.mereo.entailment.internal.explain.Explainer} puts them into words. {@link
 * dev.mereo.entailment.internal.explain.PairExplanation} chooses the justifications that the answer
 * for one pair needs.
 */
@NullMarked
package dev.mereo.entailment.internal.explain;

import org.jspecify.annotations.NullMarked;
