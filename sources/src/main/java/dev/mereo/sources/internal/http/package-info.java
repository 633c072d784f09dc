/** HTTP for every source that speaks it: time-outs, retries, redirects and credentials. */
@NullMarked
package dev.mereo.sources.internal.http;

import org.jspecify.annotations.NullMarked;
