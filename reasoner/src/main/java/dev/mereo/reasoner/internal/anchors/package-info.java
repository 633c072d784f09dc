/**
 * Checks a network against known relations, such as those of geometries, and against partitions.
 */
@NullMarked
package dev.mereo.reasoner.internal.anchors;

import org.jspecify.annotations.NullMarked;
