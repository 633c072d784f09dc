/** Checks statements against geometries, and encodes them as RCC8 constraint networks. */
@NullMarked
package dev.mereo.entailment.internal.network;

import org.jspecify.annotations.NullMarked;
