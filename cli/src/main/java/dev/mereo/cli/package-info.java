/** The {@code mereo} command. Its arguments and output are the interface; its classes are not. */
@NullMarked
package dev.mereo.cli;

import org.jspecify.annotations.NullMarked;
