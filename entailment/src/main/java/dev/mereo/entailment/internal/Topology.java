package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.reasoner.internal.Closure;
import dev.mereo.reasoner.internal.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The statements as a decided network, whose nodes are terms and constraints are statements. */
final class Topology {
  private record Key(int predicate, Kind subject, Kind object) {}

  private final Corpus corpus;
  private final Statements statements;
  private final Kinds kinds;
  private final Closure closure;
  private final BitSet disputed = new BitSet();
  private final Map<Key, Relation> encodings = new HashMap<>();

  Topology(Corpus corpus, Statements statements) {
    this.corpus = corpus;
    this.statements = statements;
    this.kinds = new Kinds(statements, corpus.terms().size());
    statements.implying(property -> property == TopologicalProperty.SF_CROSSES).stream()
        .forEach(statement -> witnesses(statement).forEach(disputed::set));
    this.closure = new Closure(network(), statements::compare);
    closure.conflicts().forEach(cycle -> cycle.links().forEach(l -> disputed.set(l.constraint())));
  }

  private Network network() {
    Network.Builder builder = Network.builder(corpus.terms().size());
    for (int statement = 0; statement < statements.size(); statement++) {
      Relation relation = relation(statement);
      builder.add(
          statements.subject(statement),
          disputed.get(statement) && !relation.isEmpty() ? Relation.UNIVERSAL : relation,
          statements.object(statement));
    }
    return builder.build();
  }

  Relation relation(int statement) {
    return encodings.computeIfAbsent(
        new Key(
            statements.predicate(statement),
            kinds.of(statements.subject(statement)),
            kinds.of(statements.object(statement))),
        key -> Justification.encode(statements.meanings(statement), key.subject(), key.object()));
  }

  /** The statements that make regions of both places of a statement that needs one not to be. */
  IntList witnesses(int statement) {
    IntList witnesses = new IntArrayList();
    int subject = statements.subject(statement);
    int object = statements.object(statement);
    if (subject != object
        && relation(statement).isEmpty()
        && !Justification.encode(statements.meanings(statement), Kind.ANY, Kind.REGION).isEmpty()) {
      kinds.witness(subject).ifPresent(witnesses::add);
      kinds.witness(object).ifPresent(witnesses::add);
    }
    return witnesses;
  }

  Corpus corpus() {
    return corpus;
  }

  Statements statements() {
    return statements;
  }

  Kinds kinds() {
    return kinds;
  }

  Closure closure() {
    return closure;
  }

  /** Whether the statement is in a reported conflict, so that nothing is derived from it. */
  boolean isDisputed(int statement) {
    return disputed.get(statement);
  }

  int disputedCount() {
    return disputed.cardinality();
  }
}
