package dev.mereo.entailment.internal.owl;

/** Says how much of an axiom is not honoured. */
public enum AxiomSupport {
  NONE,
  /** A definition of a class holds for its members, but makes nothing a member. */
  CONVERSE,
  PART,
  ALL;

  /** That of an axiom with two parts. */
  AxiomSupport and(AxiomSupport other) {
    return this == other ? this : PART;
  }
}
