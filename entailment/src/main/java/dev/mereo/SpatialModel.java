package dev.mereo;

import dev.mereo.calculus.Relation;
import dev.mereo.entailment.internal.graph.ReasonedGraph;
import java.util.List;
import java.util.Optional;
import org.apache.jena.rdf.model.InfModel;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;

/**
 * A model with all that it entails, which SPARQL can query with the geof: functions. Writes go to
 * the wrapped model, and {@link #size} counts only that.
 *
 * <p>Most pairs of places are disjoint, so listing or writing every statement takes time that grows
 * with the square of the data.
 */
public sealed interface SpatialModel extends InfModel permits ModelView {
  /**
   * The RCC8 relations that may still hold from one region to another: at least one, and all eight
   * where nothing is known. Statements that are in a conflict are not used.
   *
   * @return absent if either resource is not in the data, or is a point or a line. For those,
   *     {@link #explain} gives the properties that hold.
   */
  default Optional<Relation> possibleRelations(Resource first, Resource second) {
    return ((ReasonedGraph) getGraph())
        .reasoning()
        .possibleRelations(first.asNode(), second.asNode());
  }

  /**
   * The RCC8 relations that may still hold from one region to another. That is all eight where
   * nothing is known, and none if either place is a point or a line.
   *
   * @deprecated The empty relation implies every other, and a misspelt resource looks like a place
   *     of which nothing is known. Use {@link #possibleRelations}.
   */
  @Deprecated
  Relation relation(Resource first, Resource second);

  /** How one place relates to another, and why. */
  Explanation explain(Resource first, Resource second);

  /**
   * Looks for statements that cannot all be true.
   *
   * @throws MereoException if the model has nothing to check. The message names any predicates that
   *     look spatial.
   */
  Report check();

  /**
   * A few statements without which the model is consistent, as another check has shown. Those that
   * are in the most conflicts come first.
   *
   * @throws MereoException if there are rules, and a conflict remains when they are run without
   *     those statements
   */
  List<Statement> repair();

  /** Topological statements that the others entail, and that can all be removed together. */
  List<Statement> redundant();
}
