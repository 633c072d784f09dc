/** Reads constraint networks in GQR's format. */
@NullMarked
package dev.mereo.cli.internal.csp;

import org.jspecify.annotations.NullMarked;
