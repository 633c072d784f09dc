/** Finds the nodes that are in a wanted relation to a given one. */
@NullMarked
package dev.mereo.reasoner.internal.inference;

import org.jspecify.annotations.NullMarked;
