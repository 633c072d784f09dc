/**
 * The report of a check as one HTML file, with no script and nothing to fetch. All of it is built
 * as {@link dev.mereo.entailment.internal.output.html.Markup}, in which a string can only be text.
 */
@NullMarked
package dev.mereo.entailment.internal.output.html;

import org.jspecify.annotations.NullMarked;
