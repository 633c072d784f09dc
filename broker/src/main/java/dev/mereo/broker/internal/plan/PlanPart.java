package dev.mereo.broker.internal.plan;

import java.util.Map;

/**
 * Some patterns of a query, and the sources that are asked for them.
 *
 * @param reasons for each source, why
 */
record PlanPart(ConnectedPatterns patterns, Map<Provider, String> reasons) {}
