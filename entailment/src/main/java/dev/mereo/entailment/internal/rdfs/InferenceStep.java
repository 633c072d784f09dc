package dev.mereo.entailment.internal.rdfs;

import java.util.List;
import org.apache.jena.graph.Triple;

/**
 * Says why a triple holds, given some others.
 *
 * @param remark the reasoning in words, or empty if the rule's name says it all
 */
public record InferenceStep(String rule, List<Triple> premises, String remark) {
  public InferenceStep(String rule, List<Triple> premises) {
    this(rule, premises, "");
  }
}
