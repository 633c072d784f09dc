/** What is told to users: conflicts, answers, and the English for them. Not an API. */
@NullMarked
package dev.mereo.entailment.internal.report;

import org.jspecify.annotations.NullMarked;
