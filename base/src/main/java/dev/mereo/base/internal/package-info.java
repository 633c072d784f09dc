/**
 * Provides what all modules share: {@link Cancellation}, {@link Progress}, limits on input ({@link
 * InputLimit}), and the wording of messages for each {@link Frontend} ({@link UserAction}). Not an
 * API.
 */
@NullMarked
package dev.mereo.base.internal;

import org.jspecify.annotations.NullMarked;
