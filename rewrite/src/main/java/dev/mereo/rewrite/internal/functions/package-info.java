/**
 * Implements the {@code geof:} functions and aggregates for ARQ. Not an API.
 *
 * <p>{@link GeoFunctions} registers them. They read their literals through a {@link
 * GeometryLiteralCache}, and turn any failure into an expression error. A {@link LiteralIndex}
 * finds the literals that may pass one.
 */
@NullMarked
package dev.mereo.rewrite.internal.functions;

import org.jspecify.annotations.NullMarked;
