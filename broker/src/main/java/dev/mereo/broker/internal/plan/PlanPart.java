package dev.mereo.broker.internal.plan;

import java.util.Map;

/**
 * Pairs some patterns of a query with the sources that are asked for them.
 *
 * @param reasons for each source, why
 */
record PlanPart(ConnectedPatterns patterns, Map<CatalogueSource, String> reasons) {}
