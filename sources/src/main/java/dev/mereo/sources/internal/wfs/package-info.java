/**
 * Reads Web Feature Services as stores for views: WFS 1.1 (OGC 04-094) and 2.0 (OGC 09-025), in
 * key-value requests. {@link FeatureService} sends the conditions of a scan in {@link
 * FilterEncoding}, and {@link Paging} reads past a server's cap on the size of an answer.
 */
@NullMarked
package dev.mereo.sources.internal.wfs;

import org.jspecify.annotations.NullMarked;
