/**
 * Sends HTTP requests for every source that needs them. {@link HttpSource} applies the time-outs,
 * retries and credentials, follows redirects, and returns only complete responses.
 */
@NullMarked
package dev.mereo.sources.internal.http;

import org.jspecify.annotations.NullMarked;
