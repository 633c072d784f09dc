package dev.mereo.entailment.internal.data;

import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Indexes some triples or statements by the terms at their ends. The table of the first ones is
 * made when it is first needed, since a check needs none, and all forks share it.
 */
public final class IncidenceIndex {
  private final Supplier<int[][]> table;
  private final PersistentTable<int[]> later;

  /** Takes the ends of the items below a count. A negative end is no term. */
  public IncidenceIndex(int count, IntUnaryOperator subject, IntUnaryOperator object) {
    table = LazyValue.of(() -> sort(count, subject, object));
    later = new PersistentTable<>();
  }

  private IncidenceIndex(IncidenceIndex original) {
    table = original.table;
    later = original.later.fork();
  }

  public IncidenceIndex fork() {
    return new IncidenceIndex(this);
  }

  /** A counting sort, as the start of each term and then the items. */
  private static int[][] sort(int count, IntUnaryOperator subject, IntUnaryOperator object) {
    int most = -1;
    for (int item = 0; item < count; item++) {
      most = Math.max(most, Math.max(subject.applyAsInt(item), object.applyAsInt(item)));
    }
    int[] starts = new int[most + 2];
    for (int item = 0; item < count; item++) {
      forEachEnd(subject.applyAsInt(item), object.applyAsInt(item), term -> starts[term]++);
    }
    for (int term = 1; term < starts.length; term++) {
      starts[term] += starts[term - 1];
    }
    int[] items = new int[starts[most + 1]];
    for (int i = count - 1; i >= 0; i--) {
      int item = i;
      forEachEnd(
          subject.applyAsInt(item), object.applyAsInt(item), term -> items[--starts[term]] = item);
    }
    return new int[][] {starts, items};
  }

  private static void forEachEnd(int subject, int object, IntConsumer visitor) {
    visitor.accept(subject);
    if (object >= 0 && object != subject) {
      visitor.accept(object);
    }
  }

  public void add(int item, int subject, int object) {
    forEachEnd(
        subject,
        object,
        term -> {
          int[] earlier = later.getOrDefault(term, IntArrays.EMPTY_ARRAY);
          int[] all = Arrays.copyOf(earlier, earlier.length + 1);
          all[earlier.length] = item;
          later.put(term, all);
        });
  }

  /** Builds the table now. */
  public void prepare() {
    Objects.requireNonNull(table.get());
  }

  /** The items with the term at either end, in ascending order. */
  public IntStream at(int term) {
    int[] starts = table.get()[0];
    IntStream first =
        term + 1 < starts.length
            ? Arrays.stream(table.get()[1], starts[term], starts[term + 1])
            : IntStream.empty();
    return later.get(term) == null ? first : IntStream.concat(first, addedAt(term));
  }

  /** Those of them that were added. */
  public IntStream addedAt(int term) {
    return Arrays.stream(later.getOrDefault(term, IntArrays.EMPTY_ARRAY));
  }
}
