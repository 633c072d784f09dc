package dev.mereo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.servers.Web;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.XSD;
import org.junit.jupiter.api.AfterEach;

/** Servers and mappings for one test, and queries over them. */
abstract class SourceWorkspace extends Workspace {
  private final List<AutoCloseable> servers = new ArrayList<>();

  @AfterEach
  void stopServers() throws Exception {
    for (AutoCloseable server : servers) {
      server.close();
    }
  }

  static Graph graph(String triples) {
    return RDFParser.fromString(PREFIXES + triples, Lang.TURTLE).toGraph();
  }

  /** A chain of places, each within the next. */
  static String chain(int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> ":p%d geo:sfWithin :p%d .\n".formatted(i, i + 1))
        .collect(Collectors.joining());
  }

  Web web(Web.Script script) throws IOException {
    Web web = new Web(script);
    servers.add(web);
    return web;
  }

  /** A mapping in a file of its own, whose first line declares its store. */
  Path mapping(String store, String maps) {
    String prefixes =
        "@prefix rr: <http://www.w3.org/ns/r2rml#> . @prefix mereo: <urn:mereo:> . @prefix xsd: <"
            + XSD.NS
            + "> . ";
    return turtle("view" + folder.toFile().list().length + ".ttl", prefixes + store + "\n" + maps);
  }

  /** A triples map whose subjects are a name and a key, with one property for each column. */
  static String map(String table, String key, String... columns) {
    return "<#%1$s> rr:logicalTable [ rr:tableName '%1$s' ] ; rr:subjectMap [ rr:template 'http://example.org/%1$s_{%2$s}' ] %3$s .\n"
        .formatted(
            table,
            key,
            Arrays.stream(columns)
                .map(
                    "; rr:predicateObjectMap [ rr:predicate :%1$s ; rr:objectMap [ rr:column '%1$s' ] ]"
                        ::formatted)
                .collect(Collectors.joining()));
  }

  /** Runs a query over a source. The result is TSV, which keeps datatypes. */
  static Run ask(String query, Object source, Object... more) {
    Stream<Object> first =
        Stream.of(
            "query",
            "--results=tsv",
            "--query",
            "PREFIX : <http://example.org/> " + query,
            "--source",
            source);
    return Run.mereo(Stream.concat(first, Arrays.stream(more)).toArray());
  }

  /** The rows, with the usual namespaces left out. */
  static List<String> rows(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out()
        .lines()
        .skip(1)
        .map(
            line ->
                line.replace("^^<" + TopologicalProperty.NAMESPACE + "wktLiteral>", "")
                    .replace(XSD.NS, "")
                    .replaceAll("<http://example.org/([^>]*)>", "$1")
                    .replace('\t', ' '))
        .toList();
  }

  /** What --explain shows of each request. */
  static List<String> requests(Run run) {
    return run.err().lines().filter(line -> line.startsWith("request: ")).toList();
  }
}
