package dev.mereo.benchmarks.data;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Squares of land in a row, each cut into cells again and again. Each cell is within its parent and
 * touches its neighbours. Zones lie across the smallest cells: each contains one and overlaps the
 * eight around it, wherever their parents' borders run.
 *
 * @param split the cells along each side of their parent
 * @param depth the levels below a square
 */
public record LandHierarchy(int squares, int split, int depth) implements Land {
  /** The first square. */
  public static final String WHOLE = new Cell(0, 0, 0).name();

  private static final int ZONE_SPACING = 7;

  private record Cell(int level, int x, int y) {
    Cell moved(int dx, int dy) {
      return new Cell(level, x + dx, y + dy);
    }

    String name() {
      return "c" + level + "_" + x + "_" + y;
    }
  }

  /** One square cut 4 x 4. Five levels give 1.14 million regions. */
  public LandHierarchy(int depth) {
    this(1, 4, depth);
  }

  private int height(int level) {
    return (int) Math.pow(split, level);
  }

  private int width(int level) {
    return squares * height(level);
  }

  private Cell parent(Cell cell) {
    return new Cell(cell.level() - 1, cell.x() / split, cell.y() / split);
  }

  private Cell randomCell(int level, Random random) {
    return new Cell(level, random.nextInt(width(level)), random.nextInt(height(level)));
  }

  @Override
  public void forEachFact(Consumer<GeneratedStatement> sink) {
    for (int level = 0; level <= depth; level++) {
      for (int x = 0; x < width(level); x++) {
        for (int y = 0; y < height(level); y++) {
          describe(new Cell(level, x, y), sink);
        }
      }
    }
  }

  private void describe(Cell cell, Consumer<GeneratedStatement> sink) {
    if (cell.level() > 0) {
      sink.accept(new GeneratedStatement(cell.name(), "sfWithin", parent(cell).name()));
    }
    for (Cell next : List.of(cell.moved(1, 0), cell.moved(0, 1))) {
      if (exists(next)) {
        sink.accept(new GeneratedStatement(cell.name(), "sfTouches", next.name()));
      }
    }
    if (cell.level() == depth
        && cell.x() % ZONE_SPACING == 1
        && cell.y() % ZONE_SPACING == 1
        && exists(cell.moved(1, 1))) {
      for (int i = 0; i < 9; i++) {
        Cell other = cell.moved(i / 3 - 1, i % 3 - 1);
        sink.accept(
            new GeneratedStatement(
                "z" + cell.name(), other.equals(cell) ? "sfContains" : "sfOverlaps", other.name()));
      }
    }
  }

  String smallest(int x, int y) {
    return new Cell(depth, x, y).name();
  }

  private boolean exists(Cell cell) {
    return cell.x() < width(cell.level()) && cell.y() < height(cell.level());
  }

  /** That cells of the first level are disjoint, where they have no common point. */
  public List<GeneratedStatement> separations() {
    List<Cell> cells =
        IntStream.range(0, width(1) * split)
            .mapToObj(i -> new Cell(1, i / split, i % split))
            .toList();
    List<GeneratedStatement> facts = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      for (Cell other : cells.subList(0, i)) {
        if (Math.max(Math.abs(cell.x() - other.x()), Math.abs(cell.y() - other.y())) > 1) {
          facts.add(new GeneratedStatement(cell.name(), "sfDisjoint", other.name()));
        }
      }
    }
    return facts;
  }

  /** The statement that puts a random cell of a level within its parent. */
  public GeneratedStatement partOf(int level, Random random) {
    Cell cell = randomCell(level, random);
    return new GeneratedStatement(cell.name(), "sfWithin", parent(cell).name());
  }

  /**
   * False statements of five sorts, about random cells with different parents. It needs three
   * levels.
   */
  public Set<GeneratedStatement> falsehoods(int count, long seed) {
    Random random = new Random(seed);
    Set<GeneratedStatement> facts = new LinkedHashSet<>();
    Set<Cell> parents = new LinkedHashSet<>();
    while (facts.size() < count) {
      Cell cell = randomCell(depth, random);
      Cell parent = parent(cell);
      if (parents.add(parent)) {
        facts.add(
            switch (facts.size() % 5) {
              case 0 -> new GeneratedStatement(cell.name(), "sfTouches", parent.name());
              case 1 -> new GeneratedStatement(cell.name(), "sfWithin", beside(parent).name());
              case 2 -> new GeneratedStatement(cell.name(), "sfDisjoint", parent(parent).name());
              case 3 ->
                  new GeneratedStatement(cell.name(), "sfOverlaps", beside(parent(parent)).name());
              default ->
                  new GeneratedStatement(cell.name(), "rcc8ntppi", parent(parent(parent)).name());
            });
      }
    }
    return facts;
  }

  /** Ten more places as Turtle, each with a statement that only a search can settle. */
  public String riddles(long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(GeneratedStatement.PREFIXES);
    for (int i = 0; i < 10; i++) {
      Cell cell = randomCell(depth, random);
      text.append(
          """
          :r%1$d geo:sfContains :%2$s .
          [] owl:sourceIndividual :r%1$d ; owl:assertionProperty geo:sfOverlaps ; owl:targetIndividual :%3$s .
          """
              .formatted(i, cell.name(), parent(cell).name()));
    }
    return text.toString();
  }

  private static Cell beside(Cell cell) {
    return cell.moved(cell.x() == 0 ? 1 : -1, 0);
  }
}
