/** A dataset for a server: reasoning in the background, and the guard on updates. */
@NullMarked
package dev.mereo.entailment.internal.server;

import org.jspecify.annotations.NullMarked;
