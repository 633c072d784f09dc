package dev.mereo.entailment.internal.schema;

import dev.mereo.calculus.internal.Progress;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.Intake;
import dev.mereo.entailment.internal.data.Once;
import dev.mereo.entailment.internal.idioms.Coordinates;
import dev.mereo.entailment.internal.idioms.IndirectForm;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * One version of the data: its triples, what its terms mean, and which triples are statements.
 *
 * @param axioms gives the same {@link Descriptions#axiomsOf axioms} in every version of a history
 * @param firstWeight the {@linkplain Corpus#weight weight} of the first of those
 */
public record DataVersion(
    Corpus corpus,
    Ontology ontology,
    Statements statements,
    Interpretation how,
    Supplier<IntList> axioms,
    long firstWeight) {

  /** Takes a corpus in which all is spelled out. */
  public static DataVersion of(Corpus corpus, Interpretation how) {
    Ontology ontology = Ontology.of(corpus, how);
    return new DataVersion(
        corpus,
        ontology,
        new Statements(corpus, ontology),
        how,
        Once.of(() -> Descriptions.axiomsOf(corpus, ontology)),
        corpus.weight());
  }

  /**
   * Reads a feed, and spells out what it says in other forms.
   *
   * @throws InputException if a source is malformed
   */
  public static DataVersion read(Feed feed, Interpretation how) {
    boolean readsPoints = how.reads(Interpretation.Idiom.LAT_LONG);
    Corpus corpus = Intake.read(feed, readsPoints ? Coordinates::has : Coordinates::isLatitude);
    Progress.stage("finding the statements");
    IndirectForm.expand(corpus, how);
    return of(corpus, how);
  }

  public Descriptions descriptions() {
    return new Descriptions(corpus, ontology, axioms.get());
  }

  /** Builds now the tables that the first change would. */
  public void prepareToRevise() {
    corpus.triples().prepareToRevise();
    statements.prepareToRevise();
    Objects.requireNonNull(axioms.get());
  }
}
