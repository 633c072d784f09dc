/**
 * The ways in which data states topology and geometry other than GeoSPARQL's own. Not an API.
 *
 * <p>A new vocabulary goes into {@code KnownVocabularies}, and a new way to give a statement with
 * several triples into {@code IndirectForm}. Rules, the update guard and remote sources learn of
 * both from {@code PredicateSemantics}, which also lists the axioms about properties that count.
 */
@NullMarked
package dev.mereo.entailment.internal.idioms;

import org.jspecify.annotations.NullMarked;
