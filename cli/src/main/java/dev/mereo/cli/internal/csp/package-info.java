/**
 * Reads and writes constraint networks in the format of the solver GQR. {@link CspReader} describes
 * it.
 */
@NullMarked
package dev.mereo.cli.internal.csp;

import org.jspecify.annotations.NullMarked;
