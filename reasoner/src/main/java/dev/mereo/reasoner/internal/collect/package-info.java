/**
 * Provides collections that know nothing of RCC8. The forks of a {@link PersistentTable} share
 * every page that a change leaves alone, so nothing that a reader holds is changed. A {@link
 * BoundedMemo} is a cache of bounded size.
 */
@NullMarked
package dev.mereo.reasoner.internal.collect;

import org.jspecify.annotations.NullMarked;
