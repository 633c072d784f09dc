package dev.mereo.entailment.internal.data;

import java.util.Arrays;

/** Stores a list of numbers that only grows. A fork shares all pages but the last. */
public final class IntColumn {
  private static final int PAGE_BITS = 10;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private int[][] pages = new int[1][];
  private int size;

  /** Starts empty. */
  public IntColumn() {}

  public IntColumn fork() {
    IntColumn fork = new IntColumn();
    fork.pages = pages.clone();
    fork.size = size;
    if ((size & PAGE_MASK) != 0) {
      fork.pages[size >>> PAGE_BITS] = pages[size >>> PAGE_BITS].clone();
    }
    return fork;
  }

  public void add(int value) {
    int page = size >>> PAGE_BITS;
    if ((size & PAGE_MASK) == 0) {
      pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
      pages[page] = new int[1 << PAGE_BITS];
    }
    pages[page][size++ & PAGE_MASK] = value;
  }

  public int get(int index) {
    return pages[index >>> PAGE_BITS][index & PAGE_MASK];
  }

  public int size() {
    return size;
  }
}
