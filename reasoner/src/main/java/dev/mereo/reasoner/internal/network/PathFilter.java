package dev.mereo.reasoner.internal.network;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Subalgebra;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Selects the paths that a search for a goal has to follow, by the relations that they compose to.
 *
 * <p>The minimal label of a pair is the intersection of its paths. If that implies the goal, no
 * path contradicts the goal, and for each base relation outside it some path rules that one out. So
 * each such base relation gives a filter, and any one filter finds all the pairs.
 */
public final class PathFilter {
  private static final List<Relation> MEMBERS = Subalgebra.GEOSPARQL.members();

  /** The relations that hold only where one path never leaves them, most specific first. */
  private static final List<Relation> BOUNDS =
      Stream.of(
              TopologicalProperty.SF_WITHIN,
              TopologicalProperty.SF_CONTAINS,
              TopologicalProperty.SF_INTERSECTS)
          .map(TopologicalProperty::relation)
          .toList();

  private static final Map<Relation, List<PathFilter>> BY_GOAL = new ConcurrentHashMap<>();
  private static final Map<Relation, PathFilter> IMPLYING = new ConcurrentHashMap<>();

  // By the code of a relation.
  private final BitSet accepted = new BitSet();
  private final BitSet followed = new BitSet();
  private final Relation[] steps = new Relation[1 << Byte.SIZE];
  private final Relation[] stepsAfterAny = new Relation[1 << Byte.SIZE];

  private final boolean allowsApart;

  private PathFilter(Predicate<Relation> accepts) {
    MEMBERS.stream().filter(accepts).forEach(relation -> accepted.set(index(relation)));
    allowsApart = MEMBERS.stream().filter(accepts).anyMatch(relation -> relation.allows(Rcc8.DC));
    for (Relation soFar : MEMBERS) {
      for (Relation rest : MEMBERS) {
        if (accepts(soFar.compose(rest))) {
          followed.set(index(soFar));
        }
      }
    }
    for (Relation soFar : MEMBERS) {
      Relation union = Relation.EMPTY;
      for (Relation step : MEMBERS) {
        union = follows(soFar.compose(step)) ? union.union(step) : union;
      }
      steps[index(soFar)] = union;
    }
    for (int code = 0; code < stepsAfterAny.length; code++) {
      Relation union = Relation.EMPTY;
      for (Relation soFar : MEMBERS) {
        union =
            soFar.implies(Relation.ofCode((byte) code)) ? union.union(stepsAfter(soFar)) : union;
      }
      stepsAfterAny[code] = union;
    }
  }

  /**
   * The filters for a goal, without those that accept all that another does. One that rules out DC
   * comes first. The universal relation has none.
   */
  public static List<PathFilter> of(Relation goal) {
    return BY_GOAL.computeIfAbsent(goal, PathFilter::choose);
  }

  /** The filter for a goal where only one path joins each pair. */
  public static PathFilter implying(Relation goal) {
    return IMPLYING.computeIfAbsent(goal, key -> new PathFilter(path -> path.implies(key)));
  }

  private static List<PathFilter> choose(Relation goal) {
    List<Relation> limits = new ArrayList<>();
    bound(goal).ifPresent(limits::add);
    if (!BOUNDS.contains(goal)) {
      goal.complement().bases().forEach(base -> limits.add(Relation.of(base).complement()));
    }
    List<PathFilter> chosen = new ArrayList<>();
    for (Relation limit : limits) {
      PathFilter filter = new PathFilter(path -> path.implies(limit) && !path.contradicts(goal));
      if (chosen.stream().noneMatch(filter::includes)) {
        chosen.removeIf(other -> other.includes(filter));
        chosen.add(filter);
      }
    }
    chosen.sort(Comparator.comparing(PathFilter::allowsApart));
    return List.copyOf(chosen);
  }

  /** Wholes, parts or connected nodes: the first of these that the goal is a case of. */
  public static Optional<Relation> bound(Relation goal) {
    return BOUNDS.stream().filter(goal::implies).findFirst();
  }

  private boolean includes(PathFilter other) {
    return other.accepted.stream().allMatch(accepted::get);
  }

  private static int index(Relation relation) {
    return Byte.toUnsignedInt(relation.code());
  }

  /** Whether the end of such a path is a candidate. */
  public boolean accepts(Relation path) {
    return accepted.get(index(path));
  }

  /** Whether such a path is accepted, or can be continued to one that is. */
  public boolean follows(Relation path) {
    return followed.get(index(path));
  }

  /** The base relations of the steps by which a path that is followed can go on. */
  public Relation stepsAfter(Relation path) {
    return steps[index(path)];
  }

  /** The same for all the paths that are followed and imply a relation. */
  public Relation stepsAfterAny(Relation relation) {
    return stepsAfterAny[index(relation)];
  }

  /** If so, no spatial index finds the anchored nodes that its paths step to. */
  public boolean allowsApart() {
    return allowsApart;
  }
}
