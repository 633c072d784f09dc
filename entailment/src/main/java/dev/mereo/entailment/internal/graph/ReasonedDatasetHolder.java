package dev.mereo.entailment.internal.graph;

/** Marks a dataset whose queries are answered from a reasoned one. */
public interface ReasonedDatasetHolder {
  ReasonedDataset reasoned();
}
