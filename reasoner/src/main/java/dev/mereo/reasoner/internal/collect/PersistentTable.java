package dev.mereo.reasoner.internal.collect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Maps small numbers to values. Its {@linkplain #fork forks} share every page that they do not
 * write to. One thread writes to a table, and only before it is forked or handed on.
 */
public final class PersistentTable<T> {
  private static final int PAGE_BITS = 10;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
  private static final @Nullable Object[] BLANK = new Object[1 << PAGE_BITS];

  private final List<@Nullable Object[]> pages = new ArrayList<>();
  private final BitSet ownPages = new BitSet();

  /** Starts with no value. */
  public PersistentTable() {}

  public PersistentTable<T> fork() {
    PersistentTable<T> fork = new PersistentTable<>();
    fork.pages.addAll(pages);
    return fork;
  }

  @SuppressWarnings("unchecked") // Only put stores values.
  public @Nullable T get(int key) {
    int page = key >>> PAGE_BITS;
    return page < pages.size() ? (T) pages.get(page)[key & PAGE_MASK] : null;
  }

  public T getOrDefault(int key, T otherwise) {
    T value = get(key);
    return value == null ? otherwise : value;
  }

  public void put(int key, T value) {
    pageToWrite(key)[key & PAGE_MASK] = value;
  }

  public void remove(int key) {
    if (get(key) != null) {
      pageToWrite(key)[key & PAGE_MASK] = null;
    }
  }

  private @Nullable Object[] pageToWrite(int key) {
    int page = key >>> PAGE_BITS;
    if (!ownPages.get(page)) {
      while (pages.size() <= page) {
        pages.add(BLANK);
      }
      pages.set(page, pages.get(page).clone());
      ownPages.set(page);
    }
    return pages.get(page);
  }

  public boolean has(int key) {
    return get(key) != null;
  }

  /** Visits each value with its key, in ascending order. The visitor may remove it. */
  public void forEach(ObjIntConsumer<T> visitor) {
    for (int page = 0; page < pages.size(); page++) {
      int end = pages.get(page) == BLANK ? 0 : (page + 1) << PAGE_BITS;
      for (int key = page << PAGE_BITS; key < end; key++) {
        T value = get(key);
        if (value != null) {
          visitor.accept(value, key);
        }
      }
    }
  }

  /** The keys that have values, in ascending order. */
  public IntList keys() {
    IntList keys = new IntArrayList();
    forEach((value, key) -> keys.add(key));
    return keys;
  }
}
