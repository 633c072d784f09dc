/**
 * Implements the {@code mereo} command. Its arguments and output are the interface; its classes are
 * not.
 *
 * <p>Each subcommand is a thin class over the library. {@link Main} parses the command line, {@link
 * CommandRunner} runs the subcommand within its time limit, and {@link FailureHandler} turns any
 * failure into one message and an exit status.
 */
@NullMarked
package dev.mereo.cli;

import org.jspecify.annotations.NullMarked;
