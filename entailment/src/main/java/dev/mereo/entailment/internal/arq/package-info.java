/**
 * Makes ARQ's queries and updates see reasoned graphs.
 *
 * <p>A query to which neither the schema nor topology can add is a {@link
 * dev.mereo.entailment.internal.arq.PlainQuery}, and goes to the store's own engine. For any other,
 * {@link dev.mereo.entailment.internal.arq.ReasoningQueryEngine} takes one snapshot of each graph
 * for the whole query.
 */
@NullMarked
package dev.mereo.entailment.internal.arq;

import org.jspecify.annotations.NullMarked;
