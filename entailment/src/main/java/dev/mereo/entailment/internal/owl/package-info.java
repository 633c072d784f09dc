/** Tells which OWL axioms of the data are honoured, and which are ignored. */
@NullMarked
package dev.mereo.entailment.internal.owl;

import org.jspecify.annotations.NullMarked;
