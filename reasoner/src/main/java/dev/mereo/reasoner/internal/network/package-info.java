/** Constraint networks over numbered nodes, and the values that the algorithms exchange. */
@NullMarked
package dev.mereo.reasoner.internal.network;

import org.jspecify.annotations.NullMarked;
