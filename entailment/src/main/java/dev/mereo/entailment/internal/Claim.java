package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.calculus.internal.Sense;
import dev.mereo.entailment.internal.places.Atlas;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A statement as numbers, with all that its predicate says. */
record Claim(int subject, List<Sense> senses, int object) {
  /** Its constraint in one reading. */
  Relation encode(Reading reading, Atlas atlas) {
    return senses.stream()
        .map(sense -> sense.encode(reading, atlas.kind(subject), atlas.kind(object)))
        .reduce(Relation.UNIVERSAL, Relation::intersect);
  }

  /** Whether the networks give it back in full. It can say more of a non-region than RCC8 can. */
  boolean isGivenBack(Atlas atlas) {
    return (atlas.kind(subject) == Kind.REGION && atlas.kind(object) == Kind.REGION)
        || PropertyDecoder.decode(
                atlas.kind(subject),
                encode(Reading.INTERIORS, atlas),
                Relation.UNIVERSAL,
                atlas.kind(object))
            .containsAll(from(subject));
  }

  int otherThan(int place) {
    return subject == place ? object : subject;
  }

  /** What it says by itself, from one of its places to the other. */
  Set<TopologicalProperty> from(int place) {
    Set<TopologicalProperty> implied = EnumSet.noneOf(TopologicalProperty.class);
    senses.forEach(
        sense -> implied.addAll((subject == place ? sense : sense.converse()).implied()));
    return implied;
  }
}
