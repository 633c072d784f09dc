/** Writes the completion scripts for bash, zsh and fish. */
@NullMarked
package dev.mereo.cli.internal.completion;

import org.jspecify.annotations.NullMarked;
