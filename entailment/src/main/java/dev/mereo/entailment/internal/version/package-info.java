/** Tells whether a Jena graph has changed, and in which triples. */
@NullMarked
package dev.mereo.entailment.internal.version;

import org.jspecify.annotations.NullMarked;
