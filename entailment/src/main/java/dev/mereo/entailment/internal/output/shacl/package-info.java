/** The report of a check in the vocabulary of SHACL, section 3.6 of the W3C Recommendation. */
@NullMarked
package dev.mereo.entailment.internal.output.shacl;

import org.jspecify.annotations.NullMarked;
