/**
 * Valid geometries: their repair, their topological relations, the size of a topology error, and
 * the spatial index.
 */
@NullMarked
package dev.mereo.geometry.internal.core;

import org.jspecify.annotations.NullMarked;
