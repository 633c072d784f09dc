/** Overlays, buffers, hulls and measurements in a unit. */
@NullMarked
package dev.mereo.geometry.internal.operation;

import org.jspecify.annotations.NullMarked;
