/** Declares the options that several commands share, and turns them into the library's settings. */
@NullMarked
package dev.mereo.cli.internal.options;

import org.jspecify.annotations.NullMarked;
