package dev.mereo.rif.internal.syntax;

import java.util.List;
import org.apache.jena.vocabulary.RDF;

/** Represents a condition or a conclusion, as written. */
public sealed interface Formula {
  SourcePosition position();

  /** Membership is {@code rdf:type} wherever RIF is combined with RDF. */
  static Formula member(SourcePosition position, Term instance, Term type) {
    return new Slot(position, instance, new Term.Constant(position, RDF.Nodes.type), type);
  }

  /** True when all parts are, so also when there are none. */
  record And(SourcePosition position, List<Formula> parts) implements Formula {}

  /** True when some part is. */
  record Or(SourcePosition position, List<Formula> parts) implements Formula {}

  /** A formula with variables of its own. */
  record Exists(SourcePosition position, List<Term.Variable> variables, Formula formula)
      implements Formula {}

  /** One slot of a frame. The slots of a frame are independent of each other. */
  record Slot(SourcePosition position, Term object, Term name, Term value) implements Formula {}

  /** A predicate that the rules define. */
  record Positional(SourcePosition position, Term.Constant predicate, List<Term> arguments)
      implements Formula {}

  /** Identity of two values. */
  record Equal(SourcePosition position, Term left, Term right) implements Formula {}

  /** An external predicate. */
  record External(SourcePosition position, Term.Constant predicate, List<Term> arguments)
      implements Formula {}
}
