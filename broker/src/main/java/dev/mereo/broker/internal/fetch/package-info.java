/**
 * Brings together the data that a query needs: local files, dumps, and triples from the sources
 * that were named or that a plan chose. {@link QueryFetcher} gets all of it before the first row,
 * as {@link FetchedData}.
 */
@NullMarked
package dev.mereo.broker.internal.fetch;

import org.jspecify.annotations.NullMarked;
