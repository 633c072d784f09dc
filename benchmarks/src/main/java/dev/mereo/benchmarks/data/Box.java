package dev.mereo.benchmarks.data;

/** A rectangle, of which true statements can be made. */
record Box(String name, int west, int south, int east, int north) {
  /** The cell of a square grid that holds a point. */
  static Box around(int size, int x, int y) {
    int west = Math.floorDiv(x, size) * size;
    int south = Math.floorDiv(y, size) * size;
    return new Box("u" + size + "_" + west + "_" + south, west, south, west + size, south + size);
  }

  /** The Simple Features property that holds to another. */
  GeneratedStatement relationTo(Box other) {
    int gap =
        Math.max(
            Math.max(west - other.east, other.west - east),
            Math.max(south - other.north, other.south - north));
    String property;
    if (gap >= 0) {
      property = gap > 0 ? "sfDisjoint" : "sfTouches";
    } else {
      property = other.holds(this) ? "sfWithin" : holds(other) ? "sfContains" : "sfOverlaps";
    }
    return new GeneratedStatement(name, property, other.name);
  }

  private boolean holds(Box other) {
    return west <= other.west && south <= other.south && east >= other.east && north >= other.north;
  }
}
