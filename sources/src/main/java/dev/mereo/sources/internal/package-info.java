/**
 * Defines what all kinds of source have in common. Not an API.
 *
 * <p>A {@link RemoteSource} is a read-only graph that takes a {@link TripleSelection}: a triple
 * pattern with a {@link TermDomain}, a set of terms, in each position. It gives every match or
 * throws. An {@link AccessPolicy} sets its time-outs, retries and {@link Credentials}.
 *
 * <p>The packages {@code rdf} and {@code views} implement sources, {@code wiring} opens them, and
 * {@code plan} works out which selections a question needs.
 */
@NullMarked
package dev.mereo.sources.internal;

import org.jspecify.annotations.NullMarked;
