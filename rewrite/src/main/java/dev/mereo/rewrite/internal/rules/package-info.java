/**
 * Evaluates the standard's {@code geor:} query rewrite rules, which are in {@code geor.rifps}.
 *
 * <p>{@link RewriteRules} compiles each rule to a {@code RulePlan}: two paths to literals, and a
 * function that must hold of them. {@link QueryRewriting} runs the plans on demand, through a
 * spatial index of the literals.
 */
@NullMarked
package dev.mereo.rewrite.internal.rules;

import org.jspecify.annotations.NullMarked;
