/** Query containment: whether every answer of one SELECT query is an answer of another. */
@NullMarked
package dev.mereo.broker;

import org.jspecify.annotations.NullMarked;
