package dev.mereo.reasoner.internal;

import dev.mereo.calculus.Relation;

/** A constraint as the tests and their oracle see it. */
public record Constraint(int from, Relation relation, int to) {}
