package dev.mereo.cli.internal.serve;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.server.ServedDataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.dboe.base.file.AlreadyLocked;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.jspecify.annotations.Nullable;

/**
 * Opens the transactional store behind a server. It holds stated triples and prefixes, and no more.
 */
public final class ServerStore implements AutoCloseable {
  private final Optional<DatasetGraph> onDisk;
  private @Nullable DatasetGraph open;

  private ServerStore(@Nullable DatasetGraph onDisk) {
    this.onDisk = Optional.ofNullable(onDisk);
    this.open = onDisk;
  }

  public static ServerStore inMemory() {
    return new ServerStore(null);
  }

  /** Opens a TDB2 database, or makes one. */
  public static ServerStore in(Path folder) {
    try {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw unusable(folder, "it is not a folder");
      }
      if (!Files.isWritable(Files.exists(folder) ? folder : Files.createDirectories(folder))) {
        throw unusable(folder, "permission denied");
      }
      return new ServerStore(DatabaseMgr.connectDatasetGraph(folder.toAbsolutePath().toString()));
    } catch (IOException e) {
      throw unusable(folder, InputException.reason(e));
    } catch (JenaException | AtlasException e) {
      String reason = String.valueOf(e.getMessage());
      throw unusable(
          folder,
          e instanceof AlreadyLocked || reason.contains("Failed to get a lock")
              ? "another process has it open"
              : reason.replaceAll("\\s+", " "));
    }
  }

  private static InputException unusable(Path folder, String reason) {
    return new InputException(folder + ": cannot be used as a database: " + reason);
  }

  /**
   * Adds the files and wraps the store. Nothing is added if a file or the set-up is bad.
   *
   * @param setup is given the prefixes of the store and of the files
   */
  public synchronized ServedDataset reasonOver(
      StoreLoader files, Function<ProvenanceDataset, ReasonerSetup> setup, boolean isGuarded) {
    DatasetGraph store = onDisk.orElseGet(files::intoMemory);
    ReasonerSetup checked =
        Txn.calculateWrite(
            store,
            () -> {
              onDisk.ifPresent(files::addTo);
              return setup.apply(files.prefixes());
            });
    ServedDataset dataset = new ServedDataset(store, checked, isGuarded);
    open = dataset;
    return dataset;
  }

  @Override
  public synchronized void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
