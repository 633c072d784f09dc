package dev.mereo.cli;

import dev.mereo.Entailment;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.options.ReasoningOptions;
import dev.mereo.cli.internal.options.TimeConverter;
import dev.mereo.cli.internal.run.BackgroundTask;
import dev.mereo.cli.internal.serve.AccessFilter;
import dev.mereo.cli.internal.serve.EmbeddedServer;
import dev.mereo.cli.internal.serve.ReservedPort;
import dev.mereo.cli.internal.serve.ServerStore;
import dev.mereo.cli.internal.serve.StoreLoader;
import dev.mereo.cli.internal.serve.WarmUp;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.server.ServedDataset;
import dev.mereo.fuseki.internal.RequestLimits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code mereo serve}, which starts a SPARQL server with the web page. */
@Command(name = "serve", description = "Serves the data over SPARQL at /ds, and a web page at /.")
final class ServeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "0..*", paramLabel = "FILE", description = InputOptions.FILES)
  private List<String> files = new ArrayList<>();

  @Option(names = "--port", paramLabel = "N", description = "Default: 3030. 0 picks a free one.")
  private int port = 3030;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on. Default: 127.0.0.1, which only this machine reaches.")
  private String host = "127.0.0.1";

  @Option(
      names = "--db",
      paramLabel = "DIR",
      description =
          "Keep the data in this TDB2 database, and add the files to it. Default: memory.")
  private @Nullable Path folder;

  @Option(names = "--guard", description = "Refuse an update that would add a conflict.")
  private boolean isGuarded;

  @Option(
      names = "--timeout",
      paramLabel = "60s",
      converter = TimeConverter.class,
      description =
          "The longest that a query may take, reasoning included; 0 for no limit. Default: 60s.")
  private Duration timeout = Duration.ofMinutes(1);

  @Option(
      names = "--entailment",
      paramLabel = "none|rdfs|all",
      description = "What queries see besides the stated triples. Default: all.")
  private Entailment entailment = Entailment.ALL;

  @Option(names = "--allow-updates", description = "Take updates even if --host is not loopback.")
  private boolean allowsUpdates;

  @Option(names = "--allow-service", description = "Let SERVICE call other servers.")
  private boolean allowsService;

  @Option(
      names = "--allow-load",
      description = "Let LOAD and JSON-LD uploads read URLs and this machine's files.")
  private boolean allowsLoad;

  @Mixin private ReasoningOptions options;

  ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (port < 0 || port > 65_535) {
      throw new InputException("--port must be from 0 to 65535, not " + port);
    }
    EmbeddedServer.prepareJena();
    StoreLoader loader = new StoreLoader(files, options.input());
    // The port is taken first, so that a busy one is found before the database changes.
    try (ReservedPort reserved = new ReservedPort(host, port);
        ServerStore database = folder == null ? ServerStore.inMemory() : ServerStore.in(folder)) {
      ServedDataset dataset =
          database.reasonOver(loader, prefixes -> options.setup(prefixes, entailment), isGuarded);
      console.warn(loader.warnings());
      new RequestLimits(timeout, allowsService, allowsLoad).applyTo(dataset.getContext());
      Optional<BackgroundTask<Boolean>> warmUp =
          WarmUp.isWorthwhile(dataset)
              ? Optional.of(BackgroundTask.start(() -> WarmUp.run(isGuarded)))
              : Optional.empty();
      dataset.prepare();
      warmUp.ifPresent(BackgroundTask::await);

      AccessFilter access = new AccessFilter(host, reserved.isLoopback(), allowsUpdates);
      EmbeddedServer server = new EmbeddedServer(dataset, reserved, access);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server, database)));
      console.progress(
          "Serving %s with the dataset at /ds%s"
              .formatted(
                  reserved.url(),
                  access.takesUpdates() ? "" : ", read-only without --allow-updates"));
      server.join();
    }
    return Main.DONE;
  }

  private static void stop(EmbeddedServer server, ServerStore database) {
    server.close();
    database.close();
  }
}
