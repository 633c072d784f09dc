package dev.mereo.benchmarks;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A PostgreSQL server on 127.0.0.1, in a temporary folder that is deleted when it is closed. */
final class PostgresCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final String SETTINGS =
      "-c jit=off -c fsync=off -c shared_buffers=1GB -c work_mem=256MB";

  /** PostgreSQL does not run as root, so root lends it the account that its package makes. */
  private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");

  private final Path programs;
  private final Path home = Files.createTempDirectory("mereo-benchmark");
  private final Path passwords = Files.createTempFile(home, "pgpass", "");
  private final Thread onExit = new Thread(this::remove);
  private final int port;

  PostgresCluster(Path programs) throws IOException {
    this.programs = programs.toAbsolutePath();
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Runtime.getRuntime().addShutdownHook(onExit);
    String password = UUID.randomUUID().toString();
    Files.writeString(passwords, "*:*:*:bench:" + password);
    Files.writeString(home.resolve("password"), password);
    if (IS_ROOT) {
      Files.setOwner(
          home,
          home.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
    }
    asOwner("initdb", "--username=bench", "--auth=scram-sha-256", "--pwfile=password", "-N");
    asOwner(
        "pg_ctl", "-l", "log", "-o", "-k '' -h " + HOST + " -p " + port + " " + SETTINGS, "start");
  }

  /** The programs of the newest server that has PostGIS, where Debian keeps them. */
  static Optional<Path> installed() throws IOException {
    Path versions = Path.of("/usr/lib/postgresql");
    if (!Files.isDirectory(versions)) {
      return Optional.empty();
    }
    try (Stream<Path> all = Files.list(versions)) {
      return all.filter(version -> Files.exists(version.resolve("lib/postgis-3.so")))
          .max(Comparator.naturalOrder())
          .map(version -> version.resolve("bin"));
    }
  }

  /** Makes the database of {@link #psql} anew, with PostGIS and no tables of ours. */
  void empty() throws IOException {
    output(psql("postgres", "-c", "drop database if exists bench", "-c", "create database bench"));
    rows("create extension postgis");
  }

  /** The rows of a query, with tabs between their fields. */
  List<String> rows(String query) throws IOException {
    return output(psql("bench", "-c", query)).lines().toList();
  }

  /** The command that runs a script in a folder. */
  List<String> script(Path script, Path folder) {
    String directory = folder.toAbsolutePath().toString().replace("'", "''");
    return psql(
        "bench", "-c", "\\cd '" + directory + "'", "-f", script.toAbsolutePath().toString());
  }

  private List<String> psql(String database, String... arguments) {
    String connection =
        "host=%s hostaddr=%1$s port=%d user=bench dbname=%s passfile='%s'"
            .formatted(HOST, port, database, passwords);
    List<String> command = new ArrayList<>(List.of(programs.resolve("psql").toString()));
    command.addAll(List.of("-XqAt", "-F", "\t", "-v", "ON_ERROR_STOP=1", "-d", connection));
    command.addAll(List.of(arguments));
    return command;
  }

  private void asOwner(String program, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(IS_ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
    command.addAll(List.of(programs.resolve(program).toString(), "-D", "cluster"));
    command.addAll(List.of(arguments));
    output(command);
  }

  private String output(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + text);
    }
    return text;
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(onExit);
    remove();
  }

  private void remove() {
    try {
      if (Files.exists(home.resolve("cluster/postmaster.pid"))) {
        asOwner("pg_ctl", "--mode=immediate", "stop");
      }
      PathUtils.deleteDirectory(home);
    } catch (IOException e) {
      System.err.println("warning: " + home + " is left behind: " + e.getMessage());
    }
  }
}
