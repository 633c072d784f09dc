package dev.mereo.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fuzzer.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A PostgreSQL cluster with PostGIS, which asks for a password. One serves the tests of a JVM. */
public final class Postgis {
  /** That of the user "reader". The build puts it in the environment for the host 127.0.0.1. */
  public static final String PASSWORD = "s3cr3t-w0rd";

  private static final AtomicInteger SCHEMAS = new AtomicInteger();
  private static int port;

  private Postgis() {}

  /** Runs some SQL in a schema of its own, and gives the address for that. */
  public static synchronized String with(String sql) throws Exception {
    if (port == 0) {
      port = start();
    }
    String schema = "test" + SCHEMAS.incrementAndGet();
    String url =
        "jdbc:postgresql://127.0.0.1:%d/postgres?currentSchema=%s,public".formatted(port, schema);
    try (Connection connection = connect(url)) {
      connection
          .createStatement()
          .execute(
              "CREATE EXTENSION IF NOT EXISTS postgis SCHEMA public; CREATE SCHEMA "
                  + schema
                  + "; "
                  + sql);
    }
    return url;
  }

  public static Connection connect(String url) throws SQLException {
    return DriverManager.getConnection(url, "reader", PASSWORD);
  }

  private static int start() throws Exception {
    Optional<Path> programs = programs();
    Prerequisites.require(programs.isPresent(), "PostGIS: the Debian package postgresql-postgis");
    Path folder = Files.createTempDirectory("mereo-postgis");
    Path password = Files.writeString(folder.resolve("password"), PASSWORD);
    // PostgreSQL refuses to run as root.
    List<String> as =
        System.getProperty("user.name").equals("root")
            ? List.of("runuser", "-u", "postgres", "--")
            : List.of();
    if (!as.isEmpty()) {
      run(folder, List.of(), "chown", "-R", "postgres", folder.toString());
    }
    int free;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      free = socket.getLocalPort();
    }
    String control = programs.get().resolve("pg_ctl").toString();
    run(
        folder,
        as,
        programs.get().resolve("initdb").toString(),
        "-D",
        "data",
        "-U",
        "reader",
        "-A",
        "md5",
        "-E",
        "UTF8",
        "--no-locale",
        "--no-sync",
        "--pwfile=" + password);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  run(folder, as, control, "-D", "data", "-m", "immediate", "stop");
                  FileUtils.deleteQuietly(folder.toFile());
                }));
    run(
        folder,
        as,
        control,
        "-D",
        "data",
        "-l",
        "log",
        "-w",
        "-o",
        "-h 127.0.0.1 -k '' -F -c jit=off -p " + free,
        "start");
    return free;
  }

  private static Optional<Path> programs() throws IOException {
    Path shared = Path.of("/usr/share/postgresql");
    try (Stream<Path> versions = Files.isDirectory(shared) ? Files.list(shared) : Stream.empty()) {
      return versions
          .filter(version -> Files.exists(version.resolve("extension/postgis.control")))
          .map(version -> Path.of("/usr/lib/postgresql", version.getFileName().toString(), "bin"))
          .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
          .findFirst();
    }
  }

  private static void run(Path folder, List<String> as, String... command) {
    try {
      Process process =
          new ProcessBuilder(Stream.concat(as.stream(), Arrays.stream(command)).toList())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      String said = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(said).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
