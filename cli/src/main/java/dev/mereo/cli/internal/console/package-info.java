/**
 * Writes results and messages to standard output, standard error and files. {@link Console} owns
 * the two streams and the {@link StatusLine}. An {@link OutputFile} is written whole or not at all.
 */
@NullMarked
package dev.mereo.cli.internal.console;

import org.jspecify.annotations.NullMarked;
