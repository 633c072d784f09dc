package dev.mereo.entailment.internal;

import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Triples;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.Statements;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDFS;

/**
 * How unlikely each triple is to be the wrong one in a conflict. A statement costs one. What other
 * statements rest on, such as a geometry, a class or an axiom, is blamed only if more than half of
 * those are in conflicts.
 */
final class Blame {
  private static final double LAST_RESORT = 1e9;

  private final Corpus corpus;
  private final Statements statements;
  private final GeometryProperties geometries;
  private final Int2IntMap axiomUses;

  /** By term, the number of statements about it, or about the feature whose geometry it is. */
  private final int[] degrees;

  Blame(Topology topology) {
    corpus = topology.corpus();
    statements = topology.statements();
    geometries = topology.ontology().geometries();
    axiomUses = statements.countByAxiom();
    degrees = new int[corpus.terms().size()];
    for (int statement : statements.all().toArray()) {
      degrees[statements.subject(statement)]++;
      degrees[statements.object(statement)]++;
    }
    Triples triples = corpus.triples();
    int[] own = degrees.clone();
    for (int link : corpus.groupedTriples(geometries.links(), /* withLiteral= */ false)) {
      degrees[triples.object(link)] += own[triples.subject(link)];
    }
  }

  double cost(int triple) {
    int predicate = corpus.triples().predicate(triple);
    if (axiomUses.containsKey(triple)) {
      return 2.5 + axiomUses.get(triple) / 2.0;
    }
    if (isAxiom(triple) || corpus.isDerivedByRule(triple)) {
      return LAST_RESORT;
    }
    boolean isPlain =
        corpus.triples().hasLiteral(triple)
            ? !geometries.serialisations().contains(predicate)
            : statements.find(corpus.triple(triple)) >= 0;
    return isPlain ? 1 : (corpus.triples().hasLiteral(triple) ? 1.25 : 1.4) + degree(triple) / 2.0;
  }

  int degreeOf(int place) {
    return degrees[place];
  }

  /** The number of statements about a triple's subject. */
  int degree(int triple) {
    return degrees[corpus.triples().subject(triple)];
  }

  /** Whether it is of any use to know how many conflicts a triple is in. */
  boolean isRanked(int triple) {
    return !axiomUses.containsKey(triple) && !isAxiom(triple) && !isLink(triple);
  }

  private boolean isLink(int triple) {
    return geometries.links().contains(corpus.triples().predicate(triple));
  }

  private boolean isAxiom(int triple) {
    Triple terms = corpus.triple(triple);
    return terms.getPredicate().getURI().startsWith(RDFS.uri)
        || terms.getPredicate().equals(OWL2.equivalentProperty.asNode())
        || terms.getObject().hasURI(Partition.CLASS);
  }
}
