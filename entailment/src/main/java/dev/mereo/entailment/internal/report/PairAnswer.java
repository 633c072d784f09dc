package dev.mereo.entailment.internal.report;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.LocatedTriple;
import dev.mereo.entailment.internal.data.PredicateMapping;
import java.util.List;
import org.apache.jena.graph.Triple;

/**
 * Says how one place relates to another, and why.
 *
 * @param summary the relation as a sentence
 * @param rcc8 the base relations still possible, or none unless both places are regions
 * @param holds the properties that are entailed
 * @param because its justification: a minimal set of statements and axioms that prove it
 * @param disputed the statements about this very pair that are in a conflict, and were not used
 * @param isExact false where a point or line is involved, for which more may follow than is found
 */
public record PairAnswer(
    String summary,
    List<Rcc8> rcc8,
    List<TopologicalProperty> holds,
    List<LocatedTriple> because,
    List<PredicateMapping> mappings,
    List<String> partitions,
    String explanation,
    List<LocatedTriple> disputed,
    boolean isExact) {
  /** The justification in words, or the relation where it needs none. */
  public String inWords() {
    return explanation.isEmpty() ? summary + "." : explanation;
  }

  /** The statements of the justification, then each mapping and partition as an axiom. */
  public List<Triple> triples() {
    return ExplainedConflict.triples(because, mappings, partitions);
  }
}
