package dev.mereo.sources.internal.views;

import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.TripleSelection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Turns patterns that only views can match into scans. A rule is left out if its terms cannot meet
 * those of another pattern with the same variable. Patterns that then have one rule each in one
 * database become one SQL join.
 */
public final class ViewJoin {
  /**
   * A pattern, and the stored triples from which all its matches follow.
   *
   * @param variables those of the pattern that stored triples give values to, in their positions
   */
  public record Goal(Triple pattern, Triple variables, List<TripleSelection> stored) {}

  private record Candidate(MappedView view, ScanBuilder.Part part) {}

  private record Alternative(MappedView view, ScanBuilder scan) {}

  private final List<Goal> goals;
  private final List<Alternative> alternatives;

  private ViewJoin(List<Goal> goals, List<Alternative> alternatives) {
    this.goals = goals;
    this.alternatives = alternatives;
  }

  /** The joins of several goals, and then each goal by itself. */
  public static List<ViewJoin> plan(List<Goal> goals, List<MappedView> views) {
    Map<Goal, List<Candidate>> candidates = new LinkedHashMap<>();
    for (Goal goal : goals) {
      List<Candidate> own = new ArrayList<>();
      for (TripleSelection stored : goal.stored()) {
        for (MappedView view : views) {
          view.rulesFor(view.possible(stored))
              .forEach(
                  rule ->
                      own.add(
                          new Candidate(
                              view, new ScanBuilder.Part(rule, goal.variables(), stored))));
        }
      }
      candidates.put(goal, own);
    }
    boolean hasShrunk = true;
    while (hasShrunk) {
      hasShrunk = false;
      for (List<Candidate> own : candidates.values()) {
        for (List<Candidate> others : candidates.values()) {
          hasShrunk |=
              own.removeAll(
                  own.stream()
                      .filter(one -> others.stream().noneMatch(other -> mayAgree(one, other)))
                      .toList());
        }
      }
    }
    List<ViewJoin> joins = new ArrayList<>(groups(candidates));
    candidates.forEach(
        (goal, own) ->
            joins.add(
                new ViewJoin(
                    List.of(goal),
                    own.stream()
                        .map(
                            one ->
                                new Alternative(one.view(), new ScanBuilder(List.of(one.part()))))
                        .toList())));
    return joins;
  }

  private static boolean mayAgree(Candidate one, Candidate other) {
    return !atSharedVariable(one, other, (first, second) -> !first.mayMeet(second));
  }

  private static boolean atSharedVariable(
      Candidate one, Candidate other, BiPredicate<TermMap, TermMap> test) {
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        Node term = one.part().terms().get(i);
        if (term.isVariable()
            && term.equals(other.part().terms().get(j))
            && test.test(one.part().rule().maps().get(i), other.part().rule().maps().get(j))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<ViewJoin> groups(Map<Goal, List<Candidate>> candidates) {
    Map<Goal, Candidate> left = new LinkedHashMap<>();
    candidates.forEach(
        (goal, own) -> {
          if (own.size() == 1 && own.get(0).part().rule().canJoin()) {
            left.put(goal, own.get(0));
          }
        });
    List<ViewJoin> groups = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Goal> group = new ArrayList<>(List.of(left.keySet().iterator().next()));
      List<Candidate> members = new ArrayList<>(List.of(left.remove(group.get(0))));
      for (int i = 0; i < members.size(); i++) {
        for (Map.Entry<Goal, Candidate> entry : List.copyOf(left.entrySet())) {
          Candidate other = entry.getValue();
          if (other.view().equals(members.get(i).view())
              && atSharedVariable(members.get(i), other, ScanBuilder::areAligned)) {
            group.add(entry.getKey());
            members.add(other);
          }
        }
        group.forEach(left::remove);
      }
      if (group.size() > 1) {
        ScanBuilder scan = new ScanBuilder(members.stream().map(Candidate::part).toList());
        groups.add(new ViewJoin(group, List.of(new Alternative(members.get(0).view(), scan))));
      }
    }
    return groups;
  }

  public List<Goal> goals() {
    return goals;
  }

  /** About how many rows it has, or none for a join with too many to be worth making. */
  public OptionalLong estimate() {
    long count = alternatives.stream().mapToLong(one -> one.scan().count()).sum();
    return goals.size() > 1 && count >= TableStore.MOST_COUNTED
        ? OptionalLong.empty()
        : OptionalLong.of(count);
  }

  /** Gives each triple that takes part in a match of all its goals, until there are enough. */
  public void run(BiConsumer<RemoteSource, Triple> sink, BooleanSupplier areEnough) {
    alternatives.forEach(
        one -> one.scan().run(triple -> sink.accept(one.view(), triple), areEnough));
  }
}
