package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.geometry.internal.Position;
import dev.mereo.reasoner.internal.Closure;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The properties that hold from one place to others. Safe for concurrent use. */
final class Inference {
  /**
   * The result of a search from one place.
   *
   * @param properties by each other place, some that include all the wanted ones that are entailed.
   *     The collections are shared and must not be changed.
   */
  record Found(Int2ObjectMap<Collection<TopologicalProperty>> properties, boolean isComplete) {}

  private static final int KINDS = Kind.values().length;

  private final Networks networks;
  private final boolean readsShapes;

  /** Without reading shapes, it says nothing of a pair that its two shapes decide. */
  Inference(Networks networks, boolean readsShapes) {
    this.networks = networks;
    this.readsShapes = readsShapes;
  }

  /** The properties that the shapes or the networks give a pair with these tightest relations. */
  Collection<TopologicalProperty> between(
      int subject, Relation interiors, Relation inclusions, int object) {
    Optional<Position> position = networks.position(subject, interiors, object);
    if (position.isPresent()) {
      return readsShapes ? position.get().properties() : Set.of();
    }
    return PropertyDecoder.decode(
        networks.atlas().kind(subject), interiors, inclusions, networks.atlas().kind(object));
  }

  /** All that is entailed of one pair. */
  Set<TopologicalProperty> between(int subject, int object) {
    Set<TopologicalProperty> properties = EnumSet.noneOf(TopologicalProperty.class);
    properties.addAll(
        between(
            subject,
            networks.relation(Reading.INTERIORS, subject, object),
            networks.relation(Reading.INCLUSIONS, subject, object),
            object));
    int lesser =
        networks.claimsOn(subject).size() <= networks.claimsOn(object).size() ? subject : object;
    for (Claim claim : networks.claimsOn(lesser)) {
      if (claim.otherThan(lesser) == (lesser == subject ? object : subject)) {
        properties.addAll(claim.from(subject));
      }
    }
    return properties;
  }

  Goals goals(Set<TopologicalProperty> wanted) {
    return new Goals(wanted, /* allRegions= */ networks.closures().size() == 1);
  }

  /** Searches from a place for some others, as far as a limit on the closures allows. */
  Found from(int subject, Goals goals, IntPredicate among, int limit) {
    Search search = new Search(subject, goals, among, limit);
    boolean isComplete = search.run();
    if (isComplete) {
      for (Claim claim : networks.claimsOn(subject)) {
        add(search.found, claim.otherThan(subject), claim.from(subject));
      }
      search.found.remove(subject);
    }
    return new Found(search.found, isComplete);
  }

  /**
   * Asks for as little as decides each pair: that the relation of interiors implies the goal, then
   * what that relation is, and only then the relation of inclusions.
   */
  private final class Search {
    private final int subject;
    private final Kind kind;
    private final Goals goals;
    private final IntPredicate among;
    private final int limit;
    private final @Nullable Closure inclusions = networks.closures().get(Reading.INCLUSIONS);
    private final Int2ObjectMap<Collection<TopologicalProperty>> found =
        new Int2ObjectOpenHashMap<>(4);

    /** The relations of interiors that did not decide their pairs. */
    private final Int2ObjectMap<Relation> undecided = new Int2ObjectOpenHashMap<>(0);

    Search(int subject, Goals goals, IntPredicate among, int limit) {
      this.subject = subject;
      this.kind = networks.atlas().kind(subject);
      this.goals = goals;
      this.limit = limit;
      Set<Kind> kinds = goals.objectKinds(kind);
      this.among =
          kinds.size() == KINDS
              ? among
              : object -> among.test(object) && kinds.contains(networks.atlas().kind(object));
    }

    boolean run() {
      Closure interiors = networks.closures().get(Reading.INTERIORS);
      if (interiors == null || goals.objectKinds(kind).isEmpty() || goals.relations().isEmpty()) {
        return true;
      }
      boolean isComplete;
      if (goals.isEnough()) {
        isComplete =
            interiors.forEachSatisfying(
                subject, goals.relations().get(0), among, limit, this::offer);
        if (!undecided.isEmpty()) {
          IntSet again = new IntOpenHashSet(undecided.keySet());
          undecided.clear();
          isComplete &=
              interiors.forEachRelated(
                  subject, goals.relations(), again::contains, limit, this::offer);
        }
      } else {
        isComplete =
            interiors.forEachRelated(subject, goals.relations(), among, limit, this::offer);
      }
      if (inclusions != null) {
        IntPredicate open = object -> among.test(object) && !found.containsKey(object);
        isComplete &=
            inclusions.forEachRelated(subject, goals.relations(), open, limit, this::complete);
        for (int object : undecided.keySet()) {
          if (!found.containsKey(object)) {
            complete(object, inclusions.relation(subject, object));
          }
        }
      }
      return isComplete;
    }

    private void offer(int object, Relation interiors) {
      Kind other = networks.atlas().kind(object);
      boolean areRegions = kind == Kind.REGION && other == Kind.REGION;
      boolean isDecided =
          areRegions
              ? inclusions == null || interiors.isDefinite() || goals.isEnough()
              : interiors.isDefinite() && !kind.hasDimensionOf(other);
      // Of such a pair, the shapes say no more than the relation that they gave the network.
      boolean isPlain =
          areRegions
              || (kind == Kind.POINT && other == Kind.REGION)
              || (kind == Kind.REGION && other == Kind.POINT);
      Optional<Position> position =
          readsShapes && isDecided && isPlain
              ? Optional.empty()
              : networks.position(subject, interiors, object);
      if (position.isPresent()) {
        found.put(object, readsShapes ? position.get().properties() : Set.of());
      } else if (isDecided) {
        found.put(object, PropertyDecoder.decode(kind, interiors, Relation.UNIVERSAL, other));
      } else {
        undecided.put(object, interiors);
      }
    }

    private void complete(int object, Relation included) {
      Relation interiors = undecided.get(object);
      found.put(
          object,
          between(
              subject,
              interiors == null ? networks.relation(Reading.INTERIORS, subject, object) : interiors,
              included,
              object));
    }
  }

  static void add(
      Int2ObjectMap<Collection<TopologicalProperty>> found,
      int object,
      Collection<TopologicalProperty> more) {
    Set<TopologicalProperty> properties = EnumSet.noneOf(TopologicalProperty.class);
    properties.addAll(found.getOrDefault(object, Set.of()));
    properties.addAll(more);
    found.put(object, properties);
  }
}
