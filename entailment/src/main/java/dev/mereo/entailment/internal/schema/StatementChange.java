package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** Brings a fork of some {@link StatementTable} up to date with a later version of the data. */
final class StatementChange {
  private final StatementTable after;
  private final TripleTable triples;
  private final Ontology ontology;
  private final IntList changed = new IntArrayList();

  StatementChange(StatementTable before, EncodedGraph graph, Ontology ontology) {
    this.after = new StatementTable(before, graph, ontology);
    this.triples = graph.triples();
    this.ontology = ontology;
  }

  /**
   * Selects anew among some triples and their repeats.
   *
   * @param described at least the names whose links of {@code owl:sameAs} may be affected
   */
  void follow(IntList changedTriples, IntSet described) {
    for (int triple : changedTriples) {
      if (!triples.hasLiteral(triple)) {
        select(triple, ontology.vocabulary().makesPlaces(triples.predicate(triple)));
      }
    }
    IntSet conditional = StatementTable.conditional(ontology);
    IntSet touched = new IntOpenHashSet(described);
    if (!ontology.properties().sameAs().terms().containsAll(conditional)) {
      changed.forEach(s -> touched.addAll(IntList.of(after.subject(s), after.object(s))));
    }
    for (int term : conditional.isEmpty() ? IntSet.of() : touched) {
      triples
          .at(term)
          .filter(t -> !triples.hasLiteral(t) && conditional.contains(triples.predicate(t)))
          .forEach(
              t ->
                  select(t, isNameOfPlace(triples.subject(t)) && isNameOfPlace(triples.object(t))));
    }
  }

  private boolean isNameOfPlace(int term) {
    IntSet names = new IntOpenHashSet(IntSet.of(term));
    IntArrayList open = IntArrayList.of(term);
    IntSet sameAs = ontology.properties().sameAs().terms();
    while (!open.isEmpty()) {
      int name = open.popInt();
      if (isPlace(name)) {
        return true;
      }
      triples
          .at(name)
          .filter(t -> !triples.hasLiteral(t) && sameAs.contains(triples.predicate(t)))
          .map(link -> triples.otherEnd(link, name))
          .filter(names::add)
          .forEach(open::push);
    }
    return false;
  }

  private boolean isPlace(int term) {
    GeometryProperties geometries = ontology.geometries();
    return ontology.isMember(term)
        || triples
            .at(term)
            .anyMatch(
                triple ->
                    triples.hasLiteral(triple)
                        ? geometries.serialisations().contains(triples.predicate(triple))
                        : geometries.links().contains(triples.predicate(triple))
                            || ontology.vocabulary().makesPlaces(triples.predicate(triple)));
  }

  /** Makes the first of a triple's repeats their statement, if they are to have one. */
  private void select(int triple, boolean isWanted) {
    int subject = triples.subject(triple);
    int predicate = triples.predicate(triple);
    int object = triples.object(triple);
    int first = isWanted ? triples.matching(subject, predicate, object).findFirst().orElse(-1) : -1;
    boolean isThere = false;
    for (int statement : after.between(subject, object)) {
      if (after.triple(statement) == first) {
        isThere = true;
      } else if (after.subject(statement) == subject && after.predicate(statement) == predicate) {
        after.remove(statement);
        changed.add(statement);
      }
    }
    if (first >= 0 && !isThere) {
      changed.add(after.add(first));
    }
  }

  StatementTable statements() {
    return after;
  }

  /** The statements that were added or removed. */
  IntList changed() {
    return changed;
  }
}
