/**
 * Runs the work of a command on other threads, within a time limit. A {@link Deadline} cancels the
 * work, and a {@link BackgroundTask} that does not stop can be abandoned.
 */
@NullMarked
package dev.mereo.cli.internal.run;

import org.jspecify.annotations.NullMarked;
