/**
 * Fuzzing for Mereo's own tests. A {@link dev.mereo.fuzzer.Fuzzer} draws texts from a grammar,
 * damages some, and holds a parser to a property on each. The cases depend on the seed alone.
 * {@link dev.mereo.fuzzer.CaseCount} says how many cases this and every other property test draws,
 * and {@link dev.mereo.fuzzer.Prerequisites} what becomes of a test that lacks a server or its
 * data.
 */
@NullMarked
package dev.mereo.fuzzer;

import org.jspecify.annotations.NullMarked;
