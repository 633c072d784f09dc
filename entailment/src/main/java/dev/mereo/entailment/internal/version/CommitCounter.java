package dev.mereo.entailment.internal.version;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.mem.DatasetGraphInMemory;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;

/** Counts the commits to a transactional store that the calling thread can see. */
record CommitCounter(Object store, long count) {
  /** Jena's in-memory store counts its commits, but has no method to tell. */
  private static final Optional<Field> LATEST = field("generation");

  private static final Optional<Field> AT_BEGIN = field("version");

  /** None for other stores, and in a write transaction, whose own changes nothing counts. */
  static Optional<CommitCounter> seenIn(DatasetGraph dataset) {
    if (dataset.isInTransaction() && dataset.transactionMode() == ReadWrite.WRITE) {
      return Optional.empty();
    }
    return before(dataset);
  }

  /** The same, but in a write transaction those before it. */
  static Optional<CommitCounter> before(DatasetGraph dataset) {
    if (dataset instanceof OverlayDataset loaded) {
      return before(loaded.overlay());
    }
    if (dataset.getClass() == DatasetGraphInMemory.class) {
      return inMemory(dataset).map(count -> new CommitCounter(dataset, count));
    }
    // The name is tested first, because TDB2 need not be on the class path.
    return dataset.getClass().getName().startsWith("org.apache.jena.tdb2.")
            && dataset.isInTransaction()
        ? Tdb2.seenIn(dataset)
        : Optional.empty();
  }

  CommitCounter next() {
    return new CommitCounter(store, count + 1);
  }

  private static Optional<Long> inMemory(DatasetGraph dataset) {
    if (LATEST.isEmpty() || AT_BEGIN.isEmpty()) {
      return Optional.empty();
    }
    try {
      Object counter = (dataset.isInTransaction() ? AT_BEGIN : LATEST).get().get(dataset);
      if (counter instanceof ThreadLocal<?> local && local.get() instanceof Long count) {
        return Optional.of(count);
      }
      return counter instanceof AtomicLong count ? Optional.of(count.get()) : Optional.empty();
    } catch (IllegalAccessException e) {
      return Optional.empty();
    }
  }

  private static Optional<Field> field(String name) {
    return Arrays.stream(DatasetGraphInMemory.class.getDeclaredFields())
        .filter(field -> field.getName().equals(name) && field.trySetAccessible())
        .findFirst();
  }

  private static final class Tdb2 {
    static Optional<CommitCounter> seenIn(DatasetGraph dataset) {
      DatasetGraphTDB storage = TDBInternal.getDatasetGraphTDB(dataset);
      return Optional.ofNullable(storage)
          .map(present -> present.getTxnSystem().getThreadTransaction())
          .map(transaction -> new CommitCounter(storage, transaction.getDataVersion()));
    }
  }
}
