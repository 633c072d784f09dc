package dev.mereo.entailment.internal.data;

/** Identifies a file that triples come from: its name as the user gave it, and its prefixes. */
public record SourceFile(String name, Prefixes prefixes) {}
