package dev.mereo.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.fuzzer.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Debian's MapServer as a WFS, run as a CGI program for each request. */
public final class MapServer implements Web.Script {
  /** A layer of a file that OGR reads, whose features are known by one property. */
  public record Layer(String name, String type, Path file, String id, int epsg) {}

  private final Path config;

  /** The program takes a while to start, and its data does not change. */
  private final Map<String, Web.Answer> answers = new ConcurrentHashMap<>();

  /** Gives no more than so many features in one answer, in the system of the first layer. */
  public MapServer(int cap, Layer... layers) throws IOException {
    Prerequisites.require(
        Installed.isOnPath("mapserv"), "MapServer: the Debian package cgi-mapserver");
    Path folder = Installed.folder();
    StringBuilder map =
        new StringBuilder(
            """
            MAP NAME "test" EXTENT -180 -90 180 90 PROJECTION "init=epsg:%d" END
            WEB METADATA "wfs_title" "test" "wfs_onlineresource" "http://127.0.0.1/?" "wfs_enable_request" "*"
              "wfs_maxfeatures" "%d" END END
            """
                .formatted(layers[0].epsg(), cap));
    for (Layer layer : layers) {
      map.append(
          """
          LAYER NAME "%1$s" TYPE %2$s STATUS ON CONNECTIONTYPE OGR CONNECTION "%3$s" DATA "%1$s"
            PROJECTION "init=epsg:%5$d" END
            METADATA "wfs_title" "%1$s" "wfs_srs" "EPSG:%5$d" "gml_include_items" "all" "gml_types" "auto"
              "gml_featureid" "%4$s" "gml_geometries" "geom" "gml_geom_type" "%6$s" END
          END
          """
              .formatted(
                  layer.name(),
                  layer.type(),
                  layer.file().toAbsolutePath(),
                  layer.id(),
                  layer.epsg(),
                  layer.type().equals("POLYGON")
                      ? "multipolygon"
                      : layer.type().toLowerCase(Locale.ROOT)));
    }
    Path file = Files.writeString(folder.resolve("test.map"), map + "END\n");
    config =
        Files.writeString(
            folder.resolve("server.conf"), "CONFIG ENV MS_MAPFILE \"" + file + "\" END END\n");
  }

  @Override
  public Web.Answer answer(Web.Asked request) throws IOException {
    if (!answers.containsKey(request.query())) {
      answers.put(request.query(), run(request));
    }
    return answers.get(request.query());
  }

  private Web.Answer run(Web.Asked request) throws IOException {
    ProcessBuilder program =
        new ProcessBuilder("mapserv").redirectError(ProcessBuilder.Redirect.DISCARD);
    program
        .environment()
        .putAll(
            Map.of(
                "MAPSERVER_CONFIG_FILE",
                config.toString(),
                "REQUEST_METHOD",
                "GET",
                "QUERY_STRING",
                request.query()));
    String[] parts =
        new String(program.start().getInputStream().readAllBytes(), UTF_8).split("\r?\n\r?\n", 2);
    Matcher status = Pattern.compile("Status: (\\d+)").matcher(parts[0]);
    return new Web.Answer(
        status.find() ? Integer.parseInt(status.group(1)) : 200, "text/xml", parts[1]);
  }
}
