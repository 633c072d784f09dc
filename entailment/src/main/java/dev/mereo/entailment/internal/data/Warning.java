package dev.mereo.entailment.internal.data;

/**
 * Something in the data that deserves a look but is no conflict.
 *
 * @param code a stable name for the kind of warning
 */
public record Warning(String code, String message) {}
