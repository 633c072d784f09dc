package dev.mereo.entailment.internal.data;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Orders the triples of an encoded graph by the names of their terms, and equal ones by where they
 * stand.
 */
record TripleOrder(EncodedGraph graph) {
  int compare(int first, int second) {
    int order = compareTerms(first, second);
    return order == 0 ? Integer.compare(first, second) : order;
  }

  /** Sorts the list, and gives it without repeats. */
  IntList byName(IntList all) {
    all.sort(this::compare);
    return withoutRepeats(all);
  }

  /** The same, but with the subjects by number. */
  IntList bySubject(IntList all) {
    TripleTable triples = graph.triples();
    all.sort(
        (a, b) ->
            triples.subject(a) == triples.subject(b)
                ? compare(a, b)
                : Integer.compare(triples.subject(a), triples.subject(b)));
    return withoutRepeats(all);
  }

  private IntList withoutRepeats(IntList sorted) {
    TripleTable triples = graph.triples();
    IntList distinct = new IntArrayList(sorted.size());
    for (int i = 0; i < sorted.size(); i++) {
      int triple = sorted.getInt(i);
      if (i == 0
          || triples.subject(sorted.getInt(i - 1)) != triples.subject(triple)
          || compareTerms(sorted.getInt(i - 1), triple) != 0) {
        distinct.add(triple);
      }
    }
    return distinct;
  }

  private int compareTerms(int first, int second) {
    TermDictionary terms = graph.terms();
    TripleTable triples = graph.triples();
    int order = terms.compare(triples.subject(first), triples.subject(second));
    if (order == 0) {
      order = Boolean.compare(triples.hasLiteral(first), triples.hasLiteral(second));
    }
    if (order == 0) {
      order =
          triples.hasLiteral(first)
              ? graph.literal(first).toString().compareTo(graph.literal(second).toString())
              : terms.compare(triples.object(first), triples.object(second));
    }
    return order == 0 ? terms.compare(triples.predicate(first), triples.predicate(second)) : order;
  }
}
