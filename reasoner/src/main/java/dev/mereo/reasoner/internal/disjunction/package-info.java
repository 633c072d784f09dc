/** Adds what disjunctions entail beyond their approximations, by search. */
@NullMarked
package dev.mereo.reasoner.internal.disjunction;

import org.jspecify.annotations.NullMarked;
