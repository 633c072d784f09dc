/**
 * Checks RIF Core rules, multiplies them out into Horn rules, and runs them on Jena. Not an API.
 *
 * <p>{@link RuleSet} is the way in. {@link HornTranslation} makes the Horn rules and checks that
 * they are safe. {@link Fixpoint} evaluates them semi-naively, each as a {@link CompiledRule} on
 * Jena's backward engine. {@link ExpansionLimit} and {@link DerivationLimit} stop rules that grow
 * too far.
 *
 * <p>Frames and membership are RDF triples. Positional atoms and lists exist only while rules run.
 * Literals are compared by value, as RIF requires, and a built-in outside its domain makes its
 * condition false.
 */
@NullMarked
package dev.mereo.rif.internal;

import org.jspecify.annotations.NullMarked;
