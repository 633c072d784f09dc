package dev.mereo.cli;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.fixtures.RandomScene;
import dev.mereo.reasoner.internal.Constraint;
import dev.mereo.reasoner.internal.NaiveClosure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * A row of square countries, most with outlines, each of two provinces without. Their towns are
 * points. Some lie just off the coast, some far away and some under a wrong parent; some provinces
 * have a label point, and some borders are false.
 */
final class DirtyGazetteer {
  private static final int SIDE = 100;
  private static final int COUNTRIES = 3;
  private static final int PROVINCES = 2 * COUNTRIES;
  private static final int FIRST_TOWN = COUNTRIES + PROVINCES;
  private static final int NOWHERE = -1;

  private final List<String> statements = new ArrayList<>();
  private final StringBuilder geometries = new StringBuilder();
  private final Set<Integer> outlined = new HashSet<>();

  /** The square in which each town lies. Those just off the coast have no entry. */
  private final Map<Integer, Integer> squares = new HashMap<>();

  private int size = FIRST_TOWN;

  DirtyGazetteer(Random random) {
    for (int country = 0; country < COUNTRIES; country++) {
      if (random.nextInt(5) > 0) {
        outlined.add(country);
        draw(
            country,
            "POLYGON((%1$d 0,%2$d 0,%2$d %3$d,%1$d %3$d,%1$d 0))"
                .formatted(country * SIDE, (country + 1) * SIDE, SIDE));
      }
      if (country > 0) {
        state(country, "sfTouches", random.nextInt(4) == 0 ? 0 : country - 1);
      }
    }
    for (int province = 0; province < PROVINCES; province++) {
      state(COUNTRIES + province, "sfWithin", province / 2);
      if (random.nextInt(4) == 0) {
        draw(COUNTRIES + province, "POINT(%d 95)".formatted(province * SIDE / 2 + 25));
      }
      for (int towns = random.nextInt(1, 4); towns > 0; towns--) {
        addTown(province, /* mayBeMisfiled= */ towns > 1, random);
      }
    }
  }

  private void addTown(int province, boolean mayBeMisfiled, Random random) {
    int town = size++;
    boolean isMisfiled = mayBeMisfiled && random.nextInt(5) == 0;
    state(town, "sfWithin", COUNTRIES + (isMisfiled ? random.nextInt(PROVINCES) : province));
    if (random.nextBoolean()) {
      state(town, "sfWithin", province / 2);
    }
    int east = province * SIDE / 2 + 10 + town;
    switch (random.nextInt(8)) {
      case 0, 1 -> draw(town, "POINT(%d -0.1)".formatted(east));
      case 2 -> {
        draw(town, "POINT(%d -50)".formatted(east));
        squares.put(town, NOWHERE);
      }
      default -> {
        draw(town, "POINT(%d %d)".formatted(east, random.nextInt(10, 90)));
        squares.put(town, province / 2);
      }
    }
  }

  private void state(int subject, String property, int object) {
    statements.add("p%d %s p%d".formatted(subject, property, object));
  }

  private void draw(int place, String wkt) {
    geometries.append(
        ":p%1$d geo:hasGeometry :g%1$d .\n:g%1$d geo:asWKT '<%2$s> %3$s'^^geo:wktLiteral .\n"
            .formatted(place, "http://www.opengis.net/def/crs/EPSG/0/3857", wkt));
  }

  int size() {
    return size;
  }

  List<String> statements() {
    return statements;
  }

  String turtle() {
    return "\n" + RandomScene.asTurtle(statements) + geometries;
  }

  /**
   * Of some statements and the geometries, with each town as a tiny region. Only its statements say
   * where one that is just off the coast lies.
   */
  NaiveClosure closure(Collection<String> believed) {
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint stated : RandomDataTest.constraints(believed)) {
      constraints.add(
          stated.from() < FIRST_TOWN
              ? stated
              : new Constraint(stated.from(), Relation.of(Rcc8.NTPP), stated.to()));
    }
    for (int country : outlined) {
      for (int other : outlined) {
        Rcc8 base = other == country ? Rcc8.EQ : Math.abs(other - country) == 1 ? Rcc8.EC : Rcc8.DC;
        constraints.add(new Constraint(country, Relation.of(base), other));
      }
      squares.forEach(
          (town, square) ->
              constraints.add(
                  new Constraint(
                      town, Relation.of(square == country ? Rcc8.NTPP : Rcc8.DC), country)));
    }
    return new NaiveClosure(size, constraints);
  }
}
