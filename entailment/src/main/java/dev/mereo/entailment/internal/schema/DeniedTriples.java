package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Detects the changes that may add or remove an explicit denial of a triple. That takes two triples
 * with opposed predicates between the same two things.
 */
final class DeniedTriples {
  private DeniedTriples() {}

  /**
   * @throws FullRecomputationRequired if one of the changed triples is such a change
   */
  static void refuse(EncodedGraph graph, Ontology ontology, IntList changed) {
    PropertyHierarchy properties = ontology.properties();
    IntSet opposed = new IntOpenHashSet();
    for (PropertyHierarchy.Exclusion exclusion : properties.exclusions()) {
      IntStream.of(exclusion.denier(), exclusion.denied())
          .flatMap(top -> properties.implying(top).terms().intStream())
          .forEach(key -> opposed.add(key < 0 ? ~key : key));
    }
    TripleTable triples = graph.triples();
    Set<IntSet> pairs = new HashSet<>();
    for (int triple : opposed.isEmpty() ? IntList.of() : changed) {
      int predicate = triples.predicate(triple);
      FullRecomputationRequired.unless(
          !properties.sameAs().terms().contains(predicate), "other names may be denied something");
      if (!triples.hasLiteral(triple) && opposed.contains(predicate)) {
        int subject = triples.subject(triple);
        int object = triples.object(triple);
        FullRecomputationRequired.unless(
            pairs.add(new IntOpenHashSet(new int[] {subject, object}))
                && IntStream.of(subject, object).noneMatch(ontology.identities()::isLinked)
                && triples
                    .at(subject)
                    .filter(other -> other != triple && triples.otherEnd(other, subject) == object)
                    .noneMatch(other -> opposed.contains(triples.predicate(other))),
            "a triple may be denied");
      }
    }
  }
}
