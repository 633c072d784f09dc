package dev.mereo;

import java.util.List;
import org.apache.jena.rdf.model.Statement;

/**
 * Holds a minimal set of statements that cannot all be true.
 *
 * @param statements in the order of the explanation, then any geometries and axioms that take part
 * @param explanation why, in the data's own labels
 */
public record Conflict(List<Statement> statements, String explanation) {
  @Override
  public String toString() {
    return explanation;
  }
}
