package dev.mereo.rewrite.internal.filters;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;

/** Fetches results only as far as they are counted, and keeps them. */
final class BufferedRows<T> {
  private final Iterator<T> rest;
  private final List<T> fetched = new ArrayList<>();

  BufferedRows(Iterator<T> rows) {
    this.rest = rows;
  }

  boolean hasAtLeast(int count) {
    while (fetched.size() < count && rest.hasNext()) {
      fetched.add(rest.next());
    }
    return fetched.size() >= count;
  }

  /** Counts both in step, so the cost is that of the shorter. That one is then complete. */
  boolean isNoLongerThan(BufferedRows<?> other) {
    int count = 1;
    while (hasAtLeast(count)) {
      if (!other.hasAtLeast(count++)) {
        return false;
      }
    }
    return true;
  }

  /** All of them, once counting has reached the end. */
  Iter<T> complete() {
    return Iter.iter(fetched);
  }

  void close() {
    Iter.close(rest);
  }
}
