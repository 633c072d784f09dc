package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Relation;

/** Receives a node that a search has found, and the relation to it. */
public interface RelationVisitor {
  void visit(int node, Relation relation);
}
