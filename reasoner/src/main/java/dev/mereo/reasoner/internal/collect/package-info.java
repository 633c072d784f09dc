/** Tables and caches that know nothing of RCC8. */
@NullMarked
package dev.mereo.reasoner.internal.collect;

import org.jspecify.annotations.NullMarked;
