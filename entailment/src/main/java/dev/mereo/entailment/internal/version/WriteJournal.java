package dev.mereo.entailment.internal.version;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * Records the history of a transactional store, as far as it was written through us. A commit that
 * we did not see starts a new history, so answers stay right and only cost more.
 */
public final class WriteJournal {
  /** A reader that began more commits ago than this works everything out for itself. */
  private static final int MOST_COMMITS = 4096;

  private final DatasetGraph store;

  @SuppressWarnings("ThreadLocalUsage") // One for each store, and cleared as each transaction ends.
  private final ThreadLocal<@Nullable WriteHistory> uncommitted = new ThreadLocal<>();

  private final Map<CommitCounter, WriteHistory> committed = new LinkedHashMap<>();

  public WriteJournal(DatasetGraph store) {
    this.store = store;
  }

  /** The state that the calling thread sees, if the store counts its commits. */
  Optional<WriteHistory> state() {
    if (!store.isInTransaction() || store.transactionMode() == ReadWrite.READ) {
      return CommitCounter.before(store).map(this::after);
    }
    // A promoted transaction may have moved on to a later commit than the one it began at.
    return store.transactionType() == TxnType.WRITE
        ? Optional.ofNullable(uncommitted.get())
            .or(() -> CommitCounter.before(store).map(this::after))
        : Optional.empty();
  }

  private synchronized WriteHistory after(CommitCounter commits) {
    WriteHistory known = committed.get(commits);
    return known == null ? remember(commits, new WriteHistory()) : known;
  }

  private synchronized WriteHistory remember(CommitCounter commits, WriteHistory state) {
    committed.put(commits, state);
    if (committed.size() > MOST_COMMITS) {
      committed.remove(committed.keySet().iterator().next());
    }
    return state;
  }

  private synchronized void forget(CommitCounter commits) {
    committed.remove(commits);
  }

  public void record(Quad quad) {
    if (isWriting()) {
      state().ifPresent(state -> uncommitted.set(state.then(quad)));
    }
  }

  /** Commits. The new state is on record first, since a reader may begin at once. */
  public void commit() {
    Optional<WriteHistory> state = isWriting() ? state() : Optional.empty();
    Optional<CommitCounter> next =
        state.flatMap(unused -> CommitCounter.before(store)).map(CommitCounter::next);
    next.ifPresent(commits -> remember(commits, state.orElseThrow()));
    try {
      store.commit();
    } catch (RuntimeException e) {
      next.ifPresent(this::forget);
      throw e;
    } finally {
      end();
    }
  }

  public void end() {
    uncommitted.remove();
  }

  public boolean isWriting() {
    return store.isInTransaction() && store.transactionMode() == ReadWrite.WRITE;
  }
}
