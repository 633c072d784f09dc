package dev.mereo.entailment.internal.report;

import static dev.mereo.calculus.Rcc8.EQ;
import static dev.mereo.calculus.Rcc8.NTPP;
import static dev.mereo.calculus.Rcc8.NTPPI;
import static dev.mereo.calculus.Rcc8.PO;
import static dev.mereo.calculus.Rcc8.TPP;
import static dev.mereo.calculus.Rcc8.TPPI;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the English that goes between the names of two places, and its denial. */
public record RelationPhrase(String affirmed, String denied) {
  public static final RelationPhrase DISCRETE =
      new RelationPhrase("shares no interior with", "shares interior with");

  /** The relations that have a phrase of their own, widest first. */
  private static final List<Map.Entry<Relation, RelationPhrase>> GROUPS =
      List.of(
          Map.entry(TopologicalProperty.SF_INTERSECTS.relation(), verb("intersects", "intersect")),
          Map.entry(
              Relation.of(PO, TPP, NTPP, TPPI, NTPPI, EQ),
              verb("shares interior with", "share interior with")),
          Map.entry(Relation.of(TPP, NTPP, EQ), being("within")),
          Map.entry(Relation.of(TPPI, NTPPI, EQ), verb("contains", "contain")),
          Map.entry(Relation.of(TPP, NTPP), being("a proper part of")),
          Map.entry(Relation.of(TPPI, NTPPI), verb("properly contains", "properly contain")));

  private static RelationPhrase being(String complement) {
    return new RelationPhrase("is " + complement, "is not " + complement);
  }

  private static RelationPhrase verb(String conjugated, String infinitive) {
    return new RelationPhrase(conjugated, "does not " + infinitive);
  }

  private static RelationPhrase of(TopologicalProperty property) {
    return property == TopologicalProperty.SF_CROSSES
        ? verb("crosses", "cross")
        : parts(property.relation()).get(0);
  }

  /** The sentence that refutes an overlap of two members of a partition. */
  public static String bothAreMembers(String type) {
    return "But both are of class " + type + ", whose members share no interior.";
  }

  /** The phrase for the most telling of some properties that hold together. */
  public static Optional<RelationPhrase> strongest(Collection<TopologicalProperty> properties) {
    return properties.stream()
        .min(Comparator.comparingInt(property -> property.relation().bases().size()))
        .map(RelationPhrase::of);
  }

  /** The words for a relation that makes one point set part of another, boundary included. */
  public static Optional<String> inclusion(Relation relation) {
    if (relation.implies(TopologicalProperty.SF_WITHIN.relation())) {
      return Optional.of("lies wholly in or on");
    }
    return Optional.of("covers all of")
        .filter(unused -> relation.implies(TopologicalProperty.SF_CONTAINS.relation()));
  }

  public static RelationPhrase of(PropertyConstraint constraint) {
    if (constraint.isNegated()) {
      RelationPhrase plain = of(constraint.negation());
      return new RelationPhrase(/* affirmed= */ plain.denied(), /* denied= */ plain.affirmed());
    }
    if (constraint.allowsBoundary()) {
      return constraint.equals(PropertyConstraint.COVERED_BY)
          ? being("covered by")
          : verb("covers", "cover");
    }
    if (constraint.needsRegions() && constraint.relation().isUniversal()) {
      return verb("has some relation to", "have any relation to");
    }
    List<RelationPhrase> phrases =
        constraint.needsRegions()
            ? parts(constraint.relation())
            : constraint.alternatives().stream().map(RelationPhrase::of).distinct().toList();
    return new RelationPhrase(
        join(phrases.stream().map(RelationPhrase::affirmed).toList(), "or"),
        join(phrases.stream().map(RelationPhrase::denied).toList(), "and"));
  }

  /** What a statement says that has all the given constraints. */
  public static RelationPhrase allOf(List<PropertyConstraint> constraints) {
    List<RelationPhrase> phrases = constraints.stream().map(RelationPhrase::of).distinct().toList();
    return new RelationPhrase(
        join(phrases.stream().map(RelationPhrase::affirmed).toList(), "and"),
        join(phrases.stream().map(RelationPhrase::denied).toList(), "or"));
  }

  /** What may be, or what cannot be if that is shorter. The relation must say something. */
  public static String describe(Relation relation) {
    List<RelationPhrase> possible = parts(relation);
    List<RelationPhrase> impossible =
        parts(
            Relation.of(
                Arrays.stream(Rcc8.values())
                    .filter(b -> !relation.allows(b))
                    .toArray(Rcc8[]::new)));
    return possible.size() <= 2 || possible.size() <= impossible.size()
        ? join(possible.stream().map(RelationPhrase::affirmed).toList(), "or")
        : join(impossible.stream().map(RelationPhrase::denied).toList(), "and");
  }

  private static List<RelationPhrase> parts(Relation relation) {
    List<RelationPhrase> groups = new ArrayList<>();
    Relation covered = Relation.EMPTY;
    for (Map.Entry<Relation, RelationPhrase> group : GROUPS) {
      if (group.getKey().implies(relation) && !group.getKey().implies(covered)) {
        groups.add(group.getValue());
        covered = covered.union(group.getKey());
      }
    }
    List<RelationPhrase> parts = new ArrayList<>();
    for (Rcc8 base : relation.bases()) {
      if (!covered.allows(base)) {
        parts.add(of(base));
      }
    }
    parts.addAll(groups);
    return parts;
  }

  private static RelationPhrase of(Rcc8 base) {
    return switch (base) {
      case DC -> being("disjoint from");
      case EC -> verb("only touches", "merely touch");
      case PO -> verb("partly overlaps", "partly overlap");
      case TPP -> being("a tangential part of");
      case NTPP -> being("strictly inside");
      case TPPI -> verb("tangentially contains", "tangentially contain");
      case NTPPI -> verb("strictly contains", "strictly contain");
      case EQ -> verb("equals", "equal");
    };
  }

  private static String join(List<String> parts, String conjunction) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + " " + conjunction + " " + parts.get(last);
  }
}
