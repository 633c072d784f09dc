/**
 * Stores triples in flat tables that remember the file and line of each. Not an API.
 *
 * <p>{@link dev.mereo.entailment.internal.data.EncodedGraphLoader} reads a {@link
 * dev.mereo.entailment.internal.data.TripleFeed} into an {@link
 * dev.mereo.entailment.internal.data.EncodedGraph}: a {@link
 * dev.mereo.entailment.internal.data.TermDictionary} that numbers the terms, and a {@link
 * dev.mereo.entailment.internal.data.TripleTable} of those numbers. To order <em>by name</em> is to
 * order by the text of the terms, so that results do not depend on the order of the input. To
 * <em>spell out</em> a triple is to add one that the data gives in another form, such as a
 * reification.
 *
 * <p>{@link dev.mereo.entailment.internal.data.EncodedGraphEdit} makes a later version as a
 * <em>fork</em>: a copy that shares what is unchanged. A removed triple is only hidden, so all
 * terms and triples keep their numbers.
 */
@NullMarked
package dev.mereo.entailment.internal.data;

import org.jspecify.annotations.NullMarked;
