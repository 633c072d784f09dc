/**
 * Fetches one document over HTTP, within limits of time and size. Rule imports and the JSON-LD
 * contexts of data files both need that, and this is the lower module of the two. Not an API.
 */
@NullMarked
package dev.mereo.rif.internal.fetch;

import org.jspecify.annotations.NullMarked;
