/**
 * Wraps a dataset for a server, as a {@link dev.mereo.entailment.internal.server.ServedDataset}.
 *
 * <p>{@link dev.mereo.entailment.internal.server.BackgroundReasoning} reasons over each commit on a
 * thread of its own. {@link dev.mereo.entailment.internal.server.UpdateGuard} refuses a transaction
 * that adds a conflict: it revises the data back to where the transaction began, and compares only
 * the conflicts that this replaces.
 */
@NullMarked
package dev.mereo.entailment.internal.server;

import org.jspecify.annotations.NullMarked;
