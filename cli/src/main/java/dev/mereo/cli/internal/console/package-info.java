/** Writes results and messages to standard output, standard error and files. */
@NullMarked
package dev.mereo.cli.internal.console;

import org.jspecify.annotations.NullMarked;
