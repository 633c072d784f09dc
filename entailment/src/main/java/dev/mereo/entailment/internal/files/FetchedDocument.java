package dev.mereo.entailment.internal.files;

import java.util.function.UnaryOperator;

/**
 * Holds a document that has been fetched, to be read like a file.
 *
 * @param name its address as messages give it
 * @param base what its relative IRIs are resolved against
 * @param redaction hides any secret in a message that quotes it
 */
public record FetchedDocument(
    String name, String base, ByteSource content, UnaryOperator<String> redaction) {}
