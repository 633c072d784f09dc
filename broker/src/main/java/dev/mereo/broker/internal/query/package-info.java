/**
 * Rewrites SELECT queries as unions of conjunctive queries, the form in which they are compared.
 * Not an API.
 *
 * <p>{@link QueryReader} gives one {@link ConjunctiveQuery}, called a branch, for each alternative.
 * Each of its {@link Condition}s is a triple pattern or a filter. A query that has no such form
 * raises {@link UnsupportedConstruct}.
 */
@NullMarked
package dev.mereo.broker.internal.query;

import org.jspecify.annotations.NullMarked;
