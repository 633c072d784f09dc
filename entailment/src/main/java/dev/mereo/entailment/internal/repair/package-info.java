/**
 * Chooses statements to remove, because they are in conflicts or are redundant.
 *
 * <p>{@link dev.mereo.entailment.internal.repair.HittingSet} covers some conflicts greedily,
 * weighted by {@link dev.mereo.entailment.internal.repair.RemovalCost}. {@link
 * dev.mereo.entailment.internal.repair.RedundancySearch} finds the statements that the others
 * entail.
 */
@NullMarked
package dev.mereo.entailment.internal.repair;

import org.jspecify.annotations.NullMarked;
