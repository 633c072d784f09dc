/** Implements {@code dev.mereo.SpatialData}: input with its reasoning. Not an API. */
@NullMarked
package dev.mereo.entailment.internal.api;

import org.jspecify.annotations.NullMarked;
