package dev.mereo.reasoner.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Subalgebra;
import dev.mereo.reasoner.internal.network.ArcRoles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The form of contradictory cycles that {@link ArcRoles} states, for cycles of every length. */
class CycleFormTest {
  /** A letter for each way to read an arc: up, down, and as a top or a bottom. */
  private static final Pattern FORM = Pattern.compile("u*xd*x?");

  /** A path from the bottom of a cycle, and the readings of it that can still have the form. */
  private record State(Relation relation, Set<String> readings) {}

  /**
   * A cycle has the form if some rotation reads as rising arcs, a top, falling arcs and perhaps a
   * bottom. Runs of one letter are cut short, so that there are only so many states.
   */
  @Test
  void everyContradictoryCycleIsTwoRisingChainsBetweenABottomAndATop() {
    Set<State> seen = new HashSet<>(Set.of(new State(Relation.IDENTITY, Set.of(""))));
    Deque<State> open = new ArrayDeque<>(seen);
    int contradictions = 0;
    while (!open.isEmpty()) {
      State state = open.pop();
      if (!state.relation().allows(Rcc8.EQ)) {
        contradictions++;
        assertThat(state.readings()).as("%s", state).anyMatch(CycleFormTest::hasForm);
      }
      for (Relation arc : Subalgebra.GEOSPARQL.members()) {
        State next = new State(state.relation().compose(arc), extend(state.readings(), arc));
        if (!next.relation().isUniversal() && !arc.isEmpty() && seen.add(next)) {
          open.push(next);
        }
      }
    }
    assertThat(contradictions).isGreaterThan(20);
  }

  private static Set<String> extend(Set<String> readings, Relation arc) {
    Set<String> longer = new HashSet<>();
    for (String reading : readings) {
      longer.add(reading + "x");
      if (ArcRoles.leadsUp(arc)) {
        longer.add(reading.endsWith("u") ? reading : reading + "u");
      }
      if (ArcRoles.leadsDown(arc)) {
        longer.add(reading.endsWith("d") ? reading : reading + "d");
      }
    }
    longer.removeIf(
        reading -> reading.length() > 5 || reading.chars().filter(c -> c == 'x').count() > 2);
    return longer;
  }

  private static boolean hasForm(String reading) {
    return IntStream.range(0, reading.length())
        .anyMatch(i -> FORM.matcher(reading.substring(i) + reading.substring(0, i)).matches());
  }
}
