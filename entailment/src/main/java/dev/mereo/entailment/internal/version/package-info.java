/**
 * Tells whether a Jena graph has changed, and in which triples.
 *
 * <p>A {@link dev.mereo.entailment.internal.version.VersionToken} identifies a state of a graph.
 * Where a {@link dev.mereo.entailment.internal.version.WriteJournal} is kept, it refers to a node
 * in a tree of writes, the {@link dev.mereo.entailment.internal.version.WriteHistory}, so two
 * versions know the triples in which they differ. Otherwise {@link
 * dev.mereo.entailment.internal.version.GraphVersionTracker} can only tell that something has
 * changed.
 */
@NullMarked
package dev.mereo.entailment.internal.version;

import org.jspecify.annotations.NullMarked;
