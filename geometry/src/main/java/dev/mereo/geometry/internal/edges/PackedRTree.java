package dev.mereo.geometry.internal.edges;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/**
 * Indexes numbered boxes in an R-tree that is held in two arrays and packed by sort-tile-recursive
 * (Leutenegger, Lopez and Edgington, 1997). Building it costs two sorts. Immutable.
 */
public final class PackedRTree {
  private static final int BRANCHES = 10;

  /** Tests a box. If a box passes, so must every box that contains it. */
  public interface Test {
    boolean passes(double west, double south, double east, double north);
  }

  /** For each node its west, south, east and north: first the items, and then level after level. */
  private double[] boxes;

  /** For an item its number, and for a branch its first child and the one after its last. */
  private int[] links;

  private final int items;
  private int nodes;
  private int height;

  /** Takes the first so many numbers, and four sides for each. */
  public PackedRTree(int count, int[] numbers, double[] sides) {
    items = count;
    nodes = count;
    int room = count + count / (BRANCHES - 2) + BRANCHES;
    boxes = Arrays.copyOf(sides, 4 * room);
    links = new int[2 * room];
    for (int i = 0; i < count; i++) {
      links[2 * i] = numbers[i];
    }
    for (int level = 0; nodes > level + 1; height++) {
      int next = nodes;
      pack(level, next);
      level = next;
    }
  }

  /** Sorts one level into upright slices, and adds the level above it. */
  private void pack(int from, int to) {
    int count = to - from;
    int slices = (int) Math.ceil(Math.sqrt(Math.ceil((double) count / BRANCHES)));
    int slice = (count + slices - 1) / slices;
    sort(from, to, 0);
    for (int start = from; start < to; start += slice) {
      int end = Math.min(to, start + slice);
      sort(start, end, 1);
      for (int child = start; child < end; child += BRANCHES) {
        addBranch(child, Math.min(end, child + BRANCHES));
      }
    }
  }

  private void addBranch(int first, int end) {
    if (2 * nodes == links.length) {
      boxes = Arrays.copyOf(boxes, 8 * nodes);
      links = Arrays.copyOf(links, 4 * nodes);
    }
    int at = 4 * nodes;
    System.arraycopy(boxes, 4 * first, boxes, at, 4);
    for (int i = 4 * first + 4; i < 4 * end; i++) {
      int side = i & 3;
      if ((boxes[i] < boxes[at + side]) == (side < 2)) {
        boxes[at + side] = boxes[i];
      }
    }
    links[2 * nodes] = first;
    links[2 * nodes + 1] = end;
    nodes++;
  }

  /** A stable sort of some nodes by their middles on an axis. */
  private void sort(int from, int to, int axis) {
    int count = to - from;
    double[] middles = new double[count];
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      middles[i] = (boxes[4 * (from + i) + axis] + boxes[4 * (from + i) + axis + 2]) / 2;
      order[i] = i;
    }
    int[] spare = new int[count];
    for (int width = 1; width < count; width *= 2) {
      for (int start = 0; start < count; start += 2 * width) {
        int middle = Math.min(count, start + width);
        merge(middles, order, spare, start, middle, Math.min(count, middle + width));
      }
      int[] merged = spare;
      spare = order;
      order = merged;
    }
    double[] oldBoxes = Arrays.copyOfRange(boxes, 4 * from, 4 * to);
    int[] oldLinks = Arrays.copyOfRange(links, 2 * from, 2 * to);
    for (int i = 0; i < count; i++) {
      System.arraycopy(oldBoxes, 4 * order[i], boxes, 4 * (from + i), 4);
      System.arraycopy(oldLinks, 2 * order[i], links, 2 * (from + i), 2);
    }
  }

  private static void merge(double[] keys, int[] from, int[] to, int start, int middle, int end) {
    for (int at = start, left = start, right = middle; at < end; at++) {
      boolean takesLeft = right == end || (left < middle && keys[from[left]] <= keys[from[right]]);
      to[at] = from[takesLeft ? left++ : right++];
    }
  }

  /** The numbers of the boxes that pass, found depth first as the iterator advances. */
  public PrimitiveIterator.OfInt search(Test test) {
    return new Walk(test);
  }

  private final class Walk implements PrimitiveIterator.OfInt {
    private final Test test;

    /** The nodes that are yet to be tested, with the next one last. */
    private final int[] pending = new int[BRANCHES * height + 1];

    private int depth;
    private int found = -1;

    Walk(Test test) {
      this.test = test;
      pending[0] = nodes - 1;
      depth = Math.min(1, nodes);
    }

    @Override
    public boolean hasNext() {
      while (found < 0 && depth > 0) {
        int node = pending[--depth];
        int at = 4 * node;
        if (test.passes(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])) {
          if (node < items) {
            found = links[2 * node];
          } else {
            for (int child = links[2 * node + 1] - 1; child >= links[2 * node]; child--) {
              pending[depth++] = child;
            }
          }
        }
      }
      return found >= 0;
    }

    @Override
    public int nextInt() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      int next = found;
      found = -1;
      return next;
    }
  }
}
