package dev.mereo.servers;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.fuseki.server.DataAccessPoint;
import org.apache.jena.fuseki.server.DataService;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.core.DatasetGraphFactory;

/** A Fuseki that knows nothing of GeoSPARQL, shared by the tests of one JVM. */
public final class PlainFuseki {
  private static final AtomicInteger NAMES = new AtomicInteger();
  private static final FusekiServer SERVER =
      FusekiServer.create().loopback(true).port(0).build().start();

  private PlainFuseki() {}

  /** Serves a graph. The address takes queries, and with "/get" after it gives a dump. */
  public static String serve(Graph graph) {
    String name = "/data" + NAMES.incrementAndGet();
    DataService service =
        DataService.newBuilder(DatasetGraphFactory.wrap(graph))
            .addEndpoint(Operation.Query)
            .addEndpoint(Operation.GSP_R)
            .addEndpoint(Operation.GSP_R, "get")
            .build();
    service.setEndpointProcessors(SERVER.getOperationRegistry());
    service.goActive();
    SERVER.getDataAccessPointRegistry().register(new DataAccessPoint(name, service));
    return "http://127.0.0.1:" + SERVER.getHttpPort() + name;
  }
}
