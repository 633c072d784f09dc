package dev.mereo.calculus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Derives the table from geometry alone. A region is a union of closed unit cells in a row, held as
 * a bit mask, so it may have several parts and gaps.
 */
class CompositionTableTest {
  private static final int CELLS = 8;
  private static final int REGIONS = (1 << CELLS) - 1;

  @Test
  void theTableIsExactlyWhatTriplesOfRegionsWitness() {
    Rcc8[][] between = new Rcc8[REGIONS][REGIONS];
    for (int x = 0; x < REGIONS; x++) {
      for (int y = 0; y < REGIONS; y++) {
        between[x][y] = observe(region(x), region(y));
      }
    }
    boolean[][][] seen = new boolean[8][8][8];
    for (int x = 0; x < REGIONS; x++) {
      for (int y = 0; y < REGIONS; y++) {
        for (int z = 0; z < REGIONS; z++) {
          seen[between[x][y].ordinal()][between[y][z].ordinal()][between[x][z].ordinal()] = true;
        }
      }
    }

    int entries = 0;
    for (Rcc8 first : Rcc8.values()) {
      for (Rcc8 second : Rcc8.values()) {
        Set<Rcc8> witnessed = EnumSet.allOf(Rcc8.class);
        witnessed.removeIf(third -> !seen[first.ordinal()][second.ordinal()][third.ordinal()]);
        assertThat(Relation.of(first).compose(Relation.of(second)).bases())
            .as("%s then %s", first, second)
            .containsExactlyElementsOf(witnessed);
        entries += witnessed.size();
      }
    }
    assertThat(entries).isEqualTo(193);
  }

  @Test
  void theConverseIsWhatHoldsTheOtherWayRound() {
    for (int x = 0; x < REGIONS; x++) {
      for (int y = 0; y < REGIONS; y++) {
        assertThat(observe(region(x), region(y)).converse())
            .isEqualTo(observe(region(y), region(x)));
      }
    }
  }

  /** Leaves an empty cell at the low end, so that every region has a boundary there. */
  private static int region(int index) {
    return (index + 1) << 1;
  }

  private static int withNeighbours(int region) {
    return region | region << 1 | region >> 1;
  }

  private static Rcc8 observe(int x, int y) {
    if (x == y) {
      return Rcc8.EQ;
    }
    if ((x & y) == 0) {
      return (withNeighbours(x) & y) == 0 ? Rcc8.DC : Rcc8.EC;
    }
    if ((x & ~y) == 0) {
      return (withNeighbours(x) & ~y) == 0 ? Rcc8.NTPP : Rcc8.TPP;
    }
    if ((y & ~x) == 0) {
      return (withNeighbours(y) & ~x) == 0 ? Rcc8.NTPPI : Rcc8.TPPI;
    }
    return Rcc8.PO;
  }
}
