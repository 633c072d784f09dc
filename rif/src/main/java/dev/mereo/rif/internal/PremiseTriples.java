package dev.mereo.rif.internal;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * Lists the RDF triples under a derived fact. They are collected on first use, because through
 * recursive positional atoms the premises of all facts together can be cubic in number.
 */
final class PremiseTriples extends AbstractList<Triple> {
  private final Fact conclusion;
  private volatile @Nullable List<Triple> triples;

  PremiseTriples(Fact conclusion) {
    this.conclusion = conclusion;
  }

  @Override
  public Triple get(int index) {
    return triples().get(index);
  }

  @Override
  public int size() {
    return triples().size();
  }

  private List<Triple> triples() {
    List<Triple> known = triples;
    if (known == null) {
      known = collect();
      triples = known;
    }
    return known;
  }

  private List<Triple> collect() {
    Set<Triple> found = new LinkedHashSet<>();
    Set<Fact> opened = new HashSet<>();
    Deque<Fact> pending = new ArrayDeque<>(conclusion.premises());
    while (!pending.isEmpty()) {
      Fact fact = pending.pop();
      if (fact.isRdf()) {
        found.add(fact.toTriple());
      } else if (opened.add(fact)) {
        for (int i = fact.premises().size() - 1; i >= 0; i--) {
          pending.push(fact.premises().get(i));
        }
      }
    }
    return List.copyOf(found);
  }
}
