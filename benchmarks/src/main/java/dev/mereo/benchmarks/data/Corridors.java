package dev.mereo.benchmarks.data;

import java.util.Random;
import java.util.function.Consumer;

/**
 * A {@link LandHierarchy} with long, narrow features that wander from one side to the other, each
 * related to every smallest cell on its way, as roads and rivers are to the cells of a global grid.
 *
 * @param property {@code sfOverlaps} makes them regions, and {@code sfCrosses} lines
 */
public record Corridors(LandHierarchy grid, int count, String property) implements Land {
  @Override
  public void forEachFact(Consumer<GeneratedStatement> sink) {
    grid.forEachFact(sink);
    Random random = new Random(1);
    int side = (int) Math.pow(grid.split(), grid.depth());
    for (int feature = 0; feature < count; feature++) {
      int across = random.nextInt(side);
      for (int along = 0; along < side; along++) {
        int from = across;
        across = Math.max(0, Math.min(side - 1, across + random.nextInt(3) - 1));
        for (int at = Math.min(from, across); at <= Math.max(from, across); at++) {
          String cell = feature % 2 == 0 ? grid.smallest(along, at) : grid.smallest(at, along);
          sink.accept(new GeneratedStatement("road" + feature, property, cell));
        }
      }
    }
  }
}
