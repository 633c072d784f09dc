package dev.mereo.broker.internal.plan;

/**
 * Names a source of a catalogue.
 *
 * @param location as {@code --source} takes it
 */
public record CatalogueSource(String name, String location) {}
