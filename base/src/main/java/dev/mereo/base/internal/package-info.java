/** Cancellation, progress, limits on input and the wording of advice, which all modules share. */
@NullMarked
package dev.mereo.base.internal;

import org.jspecify.annotations.NullMarked;
