/** Writes the completion scripts for bash, zsh and fish, from picocli's model of the commands. */
@NullMarked
package dev.mereo.cli.internal.completion;

import org.jspecify.annotations.NullMarked;
