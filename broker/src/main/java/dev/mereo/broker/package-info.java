/**
 * {@link dev.mereo.broker.Containment} says whether every answer of one SELECT query is an answer
 * of another. {@link dev.mereo.broker.Broker} uses that to choose the sources for a query.
 */
@NullMarked
package dev.mereo.broker;

import org.jspecify.annotations.NullMarked;
