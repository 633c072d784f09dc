package dev.mereo.cli.internal.serve;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.fuseki.internal.Plugin;
import java.io.IOException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.jena.fuseki.Fuseki;
import org.apache.jena.fuseki.FusekiException;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.main.sys.FusekiModules;
import org.apache.jena.fuseki.server.DataService;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.tdb2.TDB2;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** Runs Fuseki with one dataset at /ds and the page at /. */
public final class EmbeddedServer implements AutoCloseable {
  private static final long MILLIS_TO_FINISH_REQUESTS = 5000;

  private final FusekiServer fuseki;

  public EmbeddedServer(DatasetGraph dataset, ReservedPort port, AccessFilter access) {
    this(dataset, access, jetty -> listen(jetty, port));
  }

  private EmbeddedServer(
      DatasetGraph dataset,
      AccessFilter access,
      Consumer<org.eclipse.jetty.server.Server> connection) {
    fuseki =
        FusekiServer.create()
            .fusekiModules(FusekiModules.empty())
            .enableCors(false, null)
            .addFilter("/*", access)
            .add("/ds", endpoints(dataset, access.takesUpdates()))
            .addServlet("/*", new PageFiles())
            .build();
    fuseki.getJettyServer().insertHandler(new GracefulHandler());
    fuseki.getJettyServer().setStopTimeout(MILLIS_TO_FINISH_REQUESTS);
    connection.accept(fuseki.getJettyServer());
    fuseki.start();
  }

  /** One that only its {@link #localConnector} reaches. */
  static EmbeddedServer withoutSocket(DatasetGraph dataset, AccessFilter access) {
    return new EmbeddedServer(
        dataset, access, jetty -> jetty.setConnectors(new Connector[] {new LocalConnector(jetty)}));
  }

  LocalConnector localConnector() {
    return (LocalConnector) fuseki.getJettyServer().getConnectors()[0];
  }

  private static void listen(org.eclipse.jetty.server.Server jetty, ReservedPort port) {
    try {
      ((ServerConnector) jetty.getConnectors()[0]).open(port.channel());
    } catch (IOException e) {
      throw new InputException("cannot listen: " + InputException.reason(e));
    }
  }

  /** Starts the parts of Jena that the jar leaves out of the start of every command. */
  public static void prepareJena() {
    JenaSystem.init();
    TDB2.init();
    new Plugin().start();
    // Fuseki reads its version from our manifest, and would announce that as its own.
    Fuseki.outputFusekiServerHeader = false;
    Fuseki.outputJettyServerHeader = false;
  }

  private static DataService endpoints(DatasetGraph dataset, boolean takesUpdates) {
    Operation graphStore = takesUpdates ? Operation.GSP_RW : Operation.GSP_R;
    DataService.Builder service =
        DataService.newBuilder(dataset)
            .addEndpoint(Operation.Query)
            .addEndpoint(Operation.Query, "sparql")
            .addEndpoint(Operation.Query, "query")
            .addEndpoint(graphStore)
            .addEndpoint(graphStore, "data")
            .addEndpoint(Plugin.check(), "check")
            .addEndpoint(Plugin.relate(), "relate");
    if (takesUpdates) {
      service.addEndpoint(Operation.Update).addEndpoint(Operation.Update, "update");
    }
    return service.build();
  }

  public void join() {
    fuseki.join();
  }

  @Override
  public void close() {
    try {
      fuseki.stop();
    } catch (FusekiException e) {
      // Jetty has stopped even so. It reports that it cut off a request, which is what we want.
      if (!(e.getCause() instanceof TimeoutException)) {
        throw e;
      }
    }
  }
}
