package dev.mereo.rif.internal.syntax;

import java.util.List;
import org.apache.jena.graph.Node;

/** Represents what stands for a value in a formula. */
public sealed interface Term {
  SourcePosition position();

  /** An IRI, a literal, or a blank node for a constant that is local to its document. */
  record Constant(SourcePosition position, Node value) implements Term {}

  /** A variable, named without its question mark. */
  record Variable(SourcePosition position, String name) implements Term {}

  /** {@code List(...)}. */
  record Items(SourcePosition position, List<Term> items) implements Term {}

  /** The value of an external function. */
  record Call(SourcePosition position, Constant function, List<Term> arguments) implements Term {}
}
