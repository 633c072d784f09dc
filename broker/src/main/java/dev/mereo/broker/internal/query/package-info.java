/** SELECT queries as unions of conjunctions, the form in which they are compared. Not an API. */
@NullMarked
package dev.mereo.broker.internal.query;

import org.jspecify.annotations.NullMarked;
