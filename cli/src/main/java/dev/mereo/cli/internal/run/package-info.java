/** Runs the work of a command on other threads, within a time limit. */
@NullMarked
package dev.mereo.cli.internal.run;

import org.jspecify.annotations.NullMarked;
