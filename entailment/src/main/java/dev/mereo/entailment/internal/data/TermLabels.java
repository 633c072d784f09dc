package dev.mereo.entailment.internal.data;

import dev.mereo.reasoner.internal.collect.PersistentTable;
import java.util.BitSet;
import java.util.Optional;
import org.apache.jena.graph.Node;

/**
 * Keeps one label per term: without a language if there is one, else in English, else the first by
 * name.
 */
public final class TermLabels {
  private final PersistentTable<String> labels;

  /** The terms whose labels were offered to this instance in English, and in another language. */
  private final BitSet english = new BitSet();

  private final BitSet foreign = new BitSet();

  TermLabels() {
    labels = new PersistentTable<>();
  }

  private TermLabels(TermLabels original) {
    labels = original.labels.fork();
  }

  /** In a fork, a term's label must be cleared before any other is offered. */
  TermLabels fork() {
    return new TermLabels(this);
  }

  void clear(int term) {
    labels.remove(term);
  }

  void offer(int term, Node literal) {
    String text = literal.getLiteralLexicalForm().strip();
    if (text.isEmpty()) {
      return;
    }
    String language = literal.getLiteralLanguage();
    int rank = language.isEmpty() ? 0 : language.equals("en") || language.startsWith("en-") ? 1 : 2;
    String present = labels.get(term);
    int presentRank = english.get(term) ? 1 : foreign.get(term) ? 2 : 0;
    if (present == null
        || rank < presentRank
        || (rank == presentRank && text.compareTo(present) < 0)) {
      labels.put(term, text);
      if (rank != presentRank) {
        english.set(term, rank == 1);
        foreign.set(term, rank == 2);
      }
    }
  }

  public Optional<String> of(int term) {
    return Optional.ofNullable(labels.get(term));
  }
}
