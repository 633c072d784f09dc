package dev.mereo.entailment.internal.data;

/** A file that triples come from: its name as the user gave it, and the prefixes it declares. */
public record SourceFile(String name, Prefixes prefixes) {}
