package dev.mereo.benchmarks.data;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A graph grown by preferential attachment (Barabási and Albert, 1999), so that it has hubs of
 * every size and no locality.
 *
 * @param property of every link, from the newer place to the older. With none, the places are
 *     random boxes, the older the larger, with their true relations.
 */
public record ScaleFree(int places, Optional<String> property) implements Land {
  private static final int LINKS = 3;
  private static final int SIDE = 10_000;

  @Override
  public void forEachFact(Consumer<GeneratedStatement> sink) {
    Random random = new Random(1);
    List<Box> ends = new ArrayList<>(List.of(box(0, random)));
    for (int place = 1; place < places; place++) {
      Box box = box(place, random);
      Set<Box> others = new LinkedHashSet<>();
      while (others.size() < Math.min(LINKS, place)) {
        others.add(ends.get(random.nextInt(ends.size())));
      }
      for (Box other : others) {
        sink.accept(
            property
                .map(each -> new GeneratedStatement(box.name(), each, other.name()))
                .orElseGet(() -> box.relationTo(other)));
        ends.addAll(List.of(box, other));
      }
    }
  }

  private static Box box(int place, Random random) {
    int size = (int) (SIDE / Math.pow(place + 1, 0.125));
    int west = random.nextInt(SIDE - size + 1);
    int south = random.nextInt(SIDE - size + 1);
    return new Box("p" + place, west, south, west + size, south + size);
  }
}
