package dev.mereo.entailment.internal.files;

/**
 * A document that has been fetched, to be read like a file.
 *
 * @param name its address as messages give it
 * @param base what its relative IRIs are resolved against
 */
public record Download(String name, String base, Bytes content) {}
