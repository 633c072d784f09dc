package dev.mereo.broker.internal.ql;

import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.OWL2;

/** Represents the classes that an axiom of OWL 2 QL can be about, once it is in normal form. */
public sealed interface Concept {
  Concept THING = new Named(OWL2.Thing.asNode());
  Concept NOTHING = new Named(OWL2.Nothing.asNode());

  /** A class by its IRI, or an expression by its blank node. */
  record Named(Node name) implements Concept {}

  /** Whatever has a role to anything. */
  record Some(Role role) implements Concept {}

  /** Whatever an axiom says has a role to a member of a class, named or not. */
  record Successor(Role role, Concept filler) implements Concept {}
}
