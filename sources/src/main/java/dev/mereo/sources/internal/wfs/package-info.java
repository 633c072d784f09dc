/**
 * Web Feature Services as stores for views: WFS 1.1 (OGC 04-094) and 2.0 (OGC 09-025), with their
 * Filter Encodings, in key-value requests.
 */
@NullMarked
package dev.mereo.sources.internal.wfs;

import org.jspecify.annotations.NullMarked;
