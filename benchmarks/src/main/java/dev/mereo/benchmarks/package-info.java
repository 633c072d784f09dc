/** Measurements of Mereo as ratios to a peer in the same run. Not an API. */
@NullMarked
package dev.mereo.benchmarks;

import org.jspecify.annotations.NullMarked;
