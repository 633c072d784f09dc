package dev.mereo.cli.internal.serve;

import dev.mereo.Options;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.entailment.internal.server.ServedDataset;
import dev.mereo.entailment.internal.version.OverlayDataset;
import dev.mereo.fuseki.internal.RequestLimits;
import java.time.Duration;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.system.Txn;
import org.eclipse.jetty.server.LocalConnector;

/**
 * Sends ordinary requests to a server of a few triples, which has no socket. A server's first
 * update and query would otherwise take a second to load their code. This can be done on another
 * core while the real data is reasoned over.
 */
public final class WarmUp {
  /** With fewer triples, reasoning ends first and the server would be ready later. */
  private static final int LEAST_TRIPLES = 50_000;

  private static final String HOST = "127.0.0.1";
  private static final String PREFIXES =
      "PREFIX geo: <http://www.opengis.net/ont/geosparql#> PREFIX : <urn:mereo:warm-up:> ";

  /** A clean town, then a near miss, and then that one moved, deleted and so on. */
  private static final List<String> UPDATES =
      List.of(
          "INSERT DATA { :province geo:sfWithin :country . :country %s . %s . %s }"
              .formatted(
                  geometry("POLYGON((0 0, 1 0, 1 1, 0 1, 0 0))"),
                  town("a", "0.5 0.5"),
                  town("b", "1.001 0.5")),
          "INSERT DATA { %s }".formatted(town("c", "0.2 0.2")),
          "DELETE WHERE { :b geo:hasGeometry ?g . ?g geo:asWKT ?wkt } ; INSERT DATA { :b %s }"
              .formatted(geometry("POINT(0.9 0.5)")),
          "DELETE DATA { :c geo:sfWithin :province } ; INSERT DATA { :c geo:sfWithin :country }");

  private static final List<String> QUERIES =
      List.of(
          "SELECT * { ?part geo:sfWithin :country ; a :Town FILTER(isIRI(?part)) }",
          "ASK { :a geo:sfWithin ?whole FILTER NOT EXISTS { ?whole geo:sfWithin :a } }");

  private WarmUp() {}

  private static String geometry(String wkt) {
    return "geo:hasGeometry [ geo:asWKT '" + wkt + "'^^geo:wktLiteral ]";
  }

  private static String town(String name, String position) {
    return ":"
        + name
        + " a :Town ; geo:sfWithin :province ; "
        + geometry("POINT(" + position + ")");
  }

  public static boolean isWorthwhile(DatasetGraph data) {
    return Txn.calculateRead(
        data, () -> Iter.count(Iter.limit(data.find(), LEAST_TRIPLES)) == LEAST_TRIPLES);
  }

  /** Says whether every request succeeded. The real server does not depend on that. */
  public static boolean run(boolean isGuarded) {
    ReasonerSetup setup = ReasonerSetup.of(Options.defaults());
    ServedDataset dataset =
        new ServedDataset(new OverlayDataset(DatasetGraphFactory.create()), setup, isGuarded);
    new RequestLimits(Duration.ofMinutes(1), false, false).applyTo(dataset.getContext());
    try (EmbeddedServer server =
        EmbeddedServer.withoutSocket(dataset, new AccessFilter(HOST, true, true))) {
      LocalConnector client = server.localConnector();
      boolean succeeded = true;
      for (String update : UPDATES) {
        succeeded &= send(client, "POST /ds/update", "update", PREFIXES + update);
        for (String query : QUERIES) {
          succeeded &= send(client, "POST /ds/query", "query", PREFIXES + query);
        }
        succeeded &= send(client, "GET /ds/check", "query", "");
      }
      return succeeded;
    } catch (Exception e) {
      return false;
    } finally {
      dataset.close();
    }
  }

  private static boolean send(LocalConnector client, String request, String type, String body)
      throws Exception {
    String head =
        "%s HTTP/1.1\r\nHost: %s\r\nContent-Type: application/sparql-%s\r\nContent-Length: %s\r\n\r\n"
            .formatted(request, HOST, type, body.length());
    return String.valueOf(client.getResponse(head + body)).startsWith("HTTP/1.1 20");
  }
}
