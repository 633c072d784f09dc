/** The options that several commands share. */
@NullMarked
package dev.mereo.cli.internal.options;

import org.jspecify.annotations.NullMarked;
