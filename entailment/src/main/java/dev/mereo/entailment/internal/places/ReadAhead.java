package dev.mereo.entailment.internal.places;

import dev.mereo.entailment.internal.data.ForwardingSink;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.geometry.internal.io.GeometryLiteral;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Wraps a feed, and parses its geometry literals on another core as they pass. {@link
 * GeometryLiteralCache} remembers them until this is closed, so whoever needs one before then finds
 * it read, or reads it first. A small input starts no thread.
 */
public final class ReadAhead implements TripleFeed, AutoCloseable {
  private static final int BATCH_CHARACTERS = 1 << 15;

  private final TripleFeed feed;
  private final GeometryLiteralCache literals;

  /** Not the common pool, where the repair of one outline would hold up the storing of triples. */
  private final ExecutorService reader = Executors.newSingleThreadExecutor(ReadAhead::daemon);

  /** Only the reader's thread touches it. */
  private final List<GeometryLiteral> held = new ArrayList<>();

  private volatile boolean isStopped;

  public ReadAhead(TripleFeed feed, GeometryLiteralCache literals) {
    this.feed = feed;
    this.literals = literals;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "mereo-read-ahead");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void sendTo(Sink sink) {
    feed.sendTo(new Batches(sink));
  }

  /** Drops the work that is left. It does not wait for the literal that is being read. */
  @Override
  public void close() {
    isStopped = true;
    reader.shutdown();
  }

  private void read(List<Node> batch) {
    for (int i = 0; i < batch.size() && !isStopped; i++) {
      try {
        held.add(literals.keep(batch.get(i)));
      } catch (BadGeometryException e) {
        // Whoever needs the literal meets the same fault, and can say where it is.
      } catch (OutOfMemoryError e) {
        // The thread that reads the feed reports the shortage, if it lasts.
        isStopped = true;
        held.clear();
      }
    }
  }

  private final class Batches extends ForwardingSink {
    private List<Node> batch = new ArrayList<>();
    private long characters;

    Batches(Sink sink) {
      super(sink);
    }

    @Override
    public void triple(Node graph, Triple triple, long line) {
      super.triple(graph, triple, line);
      if (!isStopped && GeometryLiteralCache.isGeometry(triple.getObject())) {
        batch.add(triple.getObject());
        characters += triple.getObject().getLiteralLexicalForm().length();
        if (characters >= BATCH_CHARACTERS) {
          List<Node> full = batch;
          batch = new ArrayList<>();
          characters = 0;
          reader.execute(() -> read(full));
        }
      }
    }
  }
}
