package dev.mereo.entailment.internal;

import dev.mereo.entailment.internal.data.Mapping;
import java.util.List;

/**
 * How data is read.
 *
 * @param tolerance the share by which shapes may break a statement without a conflict
 */
public record Options(List<Mapping> mappings, double tolerance) {}
