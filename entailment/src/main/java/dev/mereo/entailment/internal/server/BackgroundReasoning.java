package dev.mereo.entailment.internal.server;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.jena.graph.Node;
import org.apache.jena.system.Txn;

/**
 * Reasons over changed graphs on a thread of its own. Otherwise a full recomputation that takes
 * longer than a query may would be started and cancelled for ever.
 */
final class BackgroundReasoning {
  private static final System.Logger LOG = System.getLogger(BackgroundReasoning.class.getName());

  private final ReasonedDataset dataset;
  private final Set<Set<Node>> waiting = ConcurrentHashMap.newKeySet();
  private final ExecutorService thread =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new LinkedBlockingQueue<>(),
          work -> {
            Thread daemon = new Thread(work, "mereo-upkeep");
            daemon.setDaemon(true);
            return daemon;
          },
          new ThreadPoolExecutor.DiscardPolicy());

  BackgroundReasoning(ReasonedDataset dataset) {
    this.dataset = dataset;
  }

  /** Reasons over the latest commit, on this thread. */
  void prepare(Set<Node> names) {
    Txn.executeRead(dataset, () -> dataset.merge(names).snapshot().prepareForChanges());
  }

  /** However often a graph changes meanwhile, it is reasoned over once. */
  void schedule(Set<Node> names) {
    if (waiting.add(names)) {
      thread.execute(() -> prepareQuietly(names));
    }
  }

  private void prepareQuietly(Set<Node> names) {
    waiting.remove(names);
    try {
      Cancellation.during(
          thread::isShutdown,
          () -> {
            Cancellation.check();
            prepare(names);
            return names;
          });
    } catch (RuntimeException e) {
      LOG.log(System.Logger.Level.DEBUG, "the next query will meet this, and report it", e);
    }
  }

  void stop() {
    thread.shutdown();
    try {
      if (!thread.awaitTermination(1, TimeUnit.MINUTES)) {
        LOG.log(System.Logger.Level.WARNING, "reasoning has not stopped");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
