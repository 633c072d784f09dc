package dev.mereo.entailment.internal;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Interiors;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Figures;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.entailment.internal.report.Phrase;
import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Position;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Says in English how the places of one passage relate. */
final class Sentences {
  private final Places places;
  private final Names names;

  Sentences(Corpus corpus, Places places, IntStream mentioned) {
    this.places = places;
    this.names = new Names(corpus, mentioned);
  }

  String name(int place) {
    return names.of(place);
  }

  /** What a relation in one reading means for two places. */
  String claim(Reading reading, int from, Relation relation, int to) {
    Kind subject = places.kinds().of(from);
    Kind object = places.kinds().of(to);
    boolean isInteriors = reading == Reading.INTERIORS;
    Set<TopologicalProperty> holds =
        Reading.decode(
            isInteriors ? relation : Relation.UNIVERSAL,
            isInteriors ? Relation.UNIVERSAL : relation,
            subject,
            object);
    if (!isInteriors && !relation.isUniversal() && !holds.contains(TopologicalProperty.SF_EQUALS)) {
      Optional<String> subset = Phrase.inclusion(relation);
      if (subset.isPresent()) {
        return name(from) + " " + subset.get() + " " + name(to);
      }
    }
    return claim(from, reading.toInteriors(relation, subject, object), holds, to);
  }

  /** What is known of two places: their relation if they are regions, or else what holds. */
  String claim(int from, Relation interiors, Collection<TopologicalProperty> holds, int to) {
    Kind subject = places.kinds().of(from);
    Kind object = places.kinds().of(to);
    Relation possible = Interiors.restrict(interiors, subject, object);
    boolean saysSomething =
        !possible.isEmpty() && possible != Interiors.restrict(Relation.UNIVERSAL, subject, object);
    return Phrase.strongest(holds)
        .filter(unused -> subject != Kind.REGION || object != Kind.REGION)
        .map(Phrase::affirmed)
        .or(() -> saysSomething ? Optional.of(Phrase.describe(possible)) : Optional.empty())
        .map(phrase -> name(from) + " " + phrase + " " + name(to))
        .orElse("nothing is known of how " + name(from) + " relates to " + name(to));
  }

  /** How the shapes of two places miss a relation. */
  String misfit(Reading reading, int from, Relation required, int to) {
    Position actual = places.shapes().position(from, to);
    // The nearest of many possible relations would be an odd one to measure against.
    Misfit misfit = places.shapes().misfit(from, reading.toShapes(required), to);
    boolean isTelling =
        !required.allows(Rcc8.PO) || misfit.fault() == Misfit.Fault.GAP || misfit.share() < 1;
    return Figures.misfit(isTelling ? misfit : Misfit.TOTAL, actual, name(from), name(to));
  }
}
