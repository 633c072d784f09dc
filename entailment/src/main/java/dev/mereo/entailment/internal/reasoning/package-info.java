/** Joins the layers below into the questions that can be put to one version of the data. */
@NullMarked
package dev.mereo.entailment.internal.reasoning;

import org.jspecify.annotations.NullMarked;
