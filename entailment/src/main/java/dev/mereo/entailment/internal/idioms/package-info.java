/**
 * Reads the RDF and OWL constructs that give a statement or an axiom indirectly. Not an API.
 *
 * <p>{@link dev.mereo.entailment.internal.idioms.HasValueRestrictions}, {@link
 * dev.mereo.entailment.internal.idioms.NegativeAssertions} and {@link
 * dev.mereo.entailment.internal.idioms.SymmetricProperties} each add the plain triples that their
 * construct stands for. A new one must also be listed in {@code IndirectForm}, in the package
 * {@code schema}.
 */
@NullMarked
package dev.mereo.entailment.internal.idioms;

import org.jspecify.annotations.NullMarked;
