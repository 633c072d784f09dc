package dev.mereo.entailment.internal.data;

import dev.mereo.calculus.TopologicalProperty;

/**
 * The user's word that a predicate implies a GeoSPARQL property.
 *
 * @param predicate a full IRI or a prefixed name
 */
public record Mapping(String predicate, TopologicalProperty property) {}
