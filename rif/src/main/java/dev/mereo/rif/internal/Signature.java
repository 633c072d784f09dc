package dev.mereo.rif.internal;

import org.apache.jena.graph.Node;

/** Identifies a relation of a rule set. All frames are one relation of arity three. */
record Signature(Node predicate, int arity) {
  static final Signature FRAME = new Signature(Node.ANY, 3);

  /** Whether an atom is matched against facts, and not computed. */
  static boolean isStored(Atom atom) {
    return atom instanceof Atom.Frame || atom instanceof Atom.Positional;
  }

  /** The relation of a stored atom. */
  static Signature of(Atom atom) {
    return atom instanceof Atom.Positional positional
        ? new Signature(positional.predicate(), positional.arguments().size())
        : FRAME;
  }
}
