package dev.mereo.entailment.internal.graph;

/** A dataset whose queries are answered from a reasoned one. */
public interface ReasonedDatasetHolder {
  ReasonedDataset reasoned();
}
