package dev.mereo;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import java.util.List;
import java.util.Optional;
import org.apache.jena.rdf.model.Statement;

/**
 * How one place relates to another, and why.
 *
 * @param relation the possible RCC8 relations, but none for a point or a line
 * @param holds the properties that are entailed from the first place to the second
 * @param statements a justification, of which none can be left out: the statements step by step,
 *     then any geometries and axioms
 * @param text the proof in words
 * @param isComplete false if more may follow than was found, because a resource is not in the data,
 *     the data has a conflict, or a point or line is related without two geometries
 */
public record Explanation(
    Relation relation,
    List<TopologicalProperty> holds,
    List<Statement> statements,
    String text,
    boolean isComplete) {
  /**
   * The possible RCC8 relations, but none for a point or a line.
   *
   * @deprecated The empty relation implies every other. Use {@link #possibleRelations}.
   */
  @Deprecated
  @Override
  public Relation relation() {
    return relation;
  }

  /**
   * The RCC8 relations that may still hold, or absent if either place is a point or a line. For a
   * resource that is not in the data nothing is ruled out, and {@link #isComplete} is false.
   */
  public Optional<Relation> possibleRelations() {
    return relation.isEmpty() ? Optional.empty() : Optional.of(relation);
  }

  @Override
  public String toString() {
    return text;
  }
}
