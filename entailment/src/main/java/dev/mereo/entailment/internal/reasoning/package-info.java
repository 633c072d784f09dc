/**
 * Joins the layers below into the questions that can be put to one version of the data.
 *
 * <p>{@link dev.mereo.entailment.internal.reasoning.Reasoning} is the entry. It derives a later
 * version incrementally, for queries, reports, explanations and the update guard alike. Terms,
 * triples and statements keep their numbers, and the tables share every page that a change leaves
 * alone, so nothing that a reader holds is changed.
 *
 * <p>Each step of an update runs the code of a full recomputation on a few places, so there is no
 * second account of the semantics. A step that cannot be sure of its result throws {@link
 * dev.mereo.reasoner.internal.network.FullRecomputationRequired}, and the log says why at the level
 * {@code DEBUG}.
 *
 * <p>{@link dev.mereo.entailment.internal.reasoning.RepairSearch} covers the known conflicts
 * greedily, revises the data without the cover, and adds the conflicts that are left.
 */
@NullMarked
package dev.mereo.entailment.internal.reasoning;

import org.jspecify.annotations.NullMarked;
