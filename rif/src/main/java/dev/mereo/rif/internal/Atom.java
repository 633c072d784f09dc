package dev.mereo.rif.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/**
 * Represents one condition or conclusion of a {@link HornRule}. Its terms are constants or {@link
 * Var}s.
 */
public sealed interface Atom {
  /** Its terms, without the name of a predicate or function that is not a term. */
  List<Node> terms();

  /** A triple pattern: one slot of a frame, or membership as {@code rdf:type}. */
  record Frame(Node subject, Node predicate, Node object) implements Atom {
    @Override
    public List<Node> terms() {
      return List.of(subject, predicate, object);
    }
  }

  /** A predicate that the rules define, of any arity. It is not RDF. */
  record Positional(Node predicate, List<Node> arguments) implements Atom {
    public Positional {
      arguments = List.copyOf(arguments);
    }

    @Override
    public List<Node> terms() {
      return arguments;
    }
  }

  /** Identity of two values. */
  record Equal(Node left, Node right) implements Atom {
    @Override
    public List<Node> terms() {
      return List.of(left, right);
    }
  }

  /** An external predicate. */
  record Test(String iri, List<Node> arguments) implements Atom {
    public Test {
      arguments = List.copyOf(arguments);
    }

    @Override
    public List<Node> terms() {
      return arguments;
    }
  }

  /** An external function, taken out of the term it was written in and replaced by a variable. */
  record Call(Var result, String iri, List<Node> arguments) implements Atom {
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public List<Node> terms() {
      return Stream.concat(arguments.stream(), Stream.of(result)).toList();
    }
  }
}
