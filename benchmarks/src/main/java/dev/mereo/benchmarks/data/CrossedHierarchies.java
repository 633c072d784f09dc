package dev.mereo.benchmarks.data;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Square cells in two hierarchies whose borders do not match, as of states and of river basins.
 * Each unit is related to its parent, its neighbours, and the units of its rank in the other
 * hierarchy that it shares land with.
 *
 * @param side the cells along each side
 */
public record CrossedHierarchies(int side) implements Land {
  private static final int[] FIRST = {1, 4, 16, 64, 256};
  private static final int[] SECOND = {1, 5, 25, 75, 375};

  @Override
  public void forEachFact(Consumer<GeneratedStatement> sink) {
    Set<GeneratedStatement> facts = new LinkedHashSet<>();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        for (int rank = 0; rank < FIRST.length; rank++) {
          describe(FIRST, rank, x, y, facts);
          describe(SECOND, rank, x, y, facts);
          if (rank > 0) {
            facts.add(Box.around(FIRST[rank], x, y).relationTo(Box.around(SECOND[rank], x, y)));
          }
        }
      }
    }
    facts.forEach(sink);
  }

  private void describe(int[] sizes, int rank, int x, int y, Set<GeneratedStatement> facts) {
    Box unit = Box.around(sizes[rank], x, y);
    if (unit.west() != x || unit.south() != y) {
      return;
    }
    if (rank + 1 < sizes.length) {
      facts.add(unit.relationTo(Box.around(sizes[rank + 1], x, y)));
    }
    if (unit.east() < side) {
      facts.add(unit.relationTo(Box.around(sizes[rank], unit.east(), y)));
    }
    if (unit.north() < side) {
      facts.add(unit.relationTo(Box.around(sizes[rank], x, unit.north())));
    }
  }
}
