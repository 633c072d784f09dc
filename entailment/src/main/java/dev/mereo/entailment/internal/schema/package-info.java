/**
 * Decides which triples are topological statements, and what they mean. Not an API.
 *
 * <p>{@link dev.mereo.entailment.internal.schema.PredicateMeanings} follows each predicate through
 * axioms and mappings to the 24 properties, and {@link
 * dev.mereo.entailment.internal.schema.StatementTable} numbers the triples that have such a
 * meaning. {@link dev.mereo.entailment.internal.schema.DataVersion} holds both. {@link
 * dev.mereo.entailment.internal.schema.DataChange} derives the next version, and finds the
 * statements, memberships and descriptions that the changed triples affect.
 *
 * <p>A new vocabulary goes into {@link dev.mereo.entailment.internal.schema.KnownVocabularies}, and
 * a new way to give a statement with several triples into {@link
 * dev.mereo.entailment.internal.schema.IndirectForm}. Rules, the update guard and remote sources
 * learn of both from {@link dev.mereo.entailment.internal.schema.PredicateSemantics}, which also
 * lists the axioms about properties that count.
 */
@NullMarked
package dev.mereo.entailment.internal.schema;

import org.jspecify.annotations.NullMarked;
