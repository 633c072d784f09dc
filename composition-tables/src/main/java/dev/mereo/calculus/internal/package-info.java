/** What the other modules need of the calculus. Not an API: it changes without notice. */
@NullMarked
package dev.mereo.calculus.internal;

import org.jspecify.annotations.NullMarked;
