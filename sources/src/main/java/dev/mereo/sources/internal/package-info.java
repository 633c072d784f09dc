/**
 * What all kinds of source have in common. Not an API.
 *
 * <p>A {@code Source} is a read-only graph that takes a {@code Selection}: a triple pattern with a
 * set of terms in each position. It gives every match or throws. The packages {@code rdf} and
 * {@code views} have the kinds, {@code wiring} opens them, and {@code plan} works out which
 * selections a question needs.
 */
@NullMarked
package dev.mereo.sources.internal;

import org.jspecify.annotations.NullMarked;
