package dev.mereo.entailment.internal.data;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands triples or quads, with their lines, to another core in batches, so that the next are parsed
 * while those are stored. They arrive in order, one batch at a time. A small input never leaves its
 * thread.
 */
final class BatchHandoff<T> implements AutoCloseable {
  private static final int BATCH = 1 << 12;

  private final ObjLongConsumer<T> receiver;
  private List<T> items = new ArrayList<>();
  private LongList lines = new LongArrayList();
  private @Nullable ForkJoinTask<?> underWay;
  private @Nullable OutOfMemoryError shortage;

  BatchHandoff(ObjLongConsumer<T> receiver) {
    this.receiver = receiver;
  }

  void send(T item, long line) {
    items.add(item);
    lines.add(line);
    if (items.size() == BATCH) {
      Runnable batch = takeBatch();
      underWay = ForkJoinTask.adapt(() -> runElsewhere(batch)).fork();
    }
  }

  /** The pool needs memory to record a failure, and without it would never end the task. */
  private void runElsewhere(Runnable batch) {
    try {
      batch.run();
    } catch (OutOfMemoryError e) {
      shortage = e;
    }
  }

  /** Returns once the receiver has had all that was sent. */
  void flush() {
    takeBatch().run();
  }

  /** After a failure, a batch that stayed in the pool would hold on to all that was received. */
  @Override
  public void close() {
    if (underWay != null) {
      underWay.quietlyJoin();
    }
  }

  /** Waits for the batch before. If no other thread has taken that up, this one does. */
  private Runnable takeBatch() {
    if (underWay != null) {
      underWay.join();
      underWay = null;
    }
    if (shortage != null) {
      throw shortage;
    }
    List<T> batch = items;
    LongList theirLines = lines;
    items = new ArrayList<>(batch.size());
    lines = new LongArrayList(batch.size());
    return () -> {
      for (int i = 0; i < batch.size(); i++) {
        receiver.accept(batch.get(i), theirLines.getLong(i));
      }
    };
  }
}
