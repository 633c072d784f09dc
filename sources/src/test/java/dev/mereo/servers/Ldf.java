package dev.mereo.servers;

import dev.mereo.fuzzer.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFWriter;

/** The npm package @ldf/server, with one interface for each of some graphs. */
public final class Ldf implements AutoCloseable {
  private final Process process;
  private final String address;

  public Ldf(List<Graph> graphs) throws IOException {
    Prerequisites.require(
        Installed.isOnPath("node")
            && Files.isDirectory(Path.of("tests/ldf/node_modules/@ldf/server")),
        "@ldf/server: npm ci --prefix tests/ldf --ignore-scripts --omit=optional");
    Path folder = Installed.folder();
    StringJoiner sources = new StringJoiner(",");
    for (int i = 0; i < graphs.size(); i++) {
      Path file = folder.resolve(i + ".nt");
      RDFWriter.source(graphs.get(i)).lang(Lang.NTRIPLES).output(file.toString());
      sources.add(
          """
          {"@id": "urn:ldf-server:data%1$d", "@type": "NTriplesDatasource", "datasourceTitle": "data",
           "datasourcePath": "data%1$d", "file": "%2$s"}"""
              .formatted(i, file));
    }
    Path config =
        Files.writeString(
            folder.resolve("config.json"),
            """
            {"@context": "https://linkedsoftwaredependencies.org/bundles/npm/@ldf/server/^3.0.0/components/context.jsonld",
             "@id": "urn:ldf-server:my", "import": "preset-qpf:config-defaults.json", "datasources": [%s]}"""
                .formatted(sources));
    process =
        new ProcessBuilder("node", "tests/ldf/serve.js", config.toString())
            .redirectErrorStream(true)
            .start();
    StringBuilder said = new StringBuilder();
    address =
        process
            .inputReader()
            .lines()
            .peek(line -> said.append(line).append('\n'))
            .filter(line -> line.startsWith("port "))
            .map(line -> "http://127.0.0.1:" + line.substring("port ".length()))
            .findFirst()
            .orElseThrow(() -> new IOException("@ldf/server did not start:\n" + said));
  }

  public String url(int graph) {
    return address + "/data" + graph;
  }

  @Override
  public void close() {
    process.destroy();
  }
}
