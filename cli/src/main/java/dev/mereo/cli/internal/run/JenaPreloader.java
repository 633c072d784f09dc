package dev.mereo.cli.internal.run;

import java.util.Optional;
import java.util.Set;
import org.apache.jena.sys.JenaSystem;

/**
 * Starts Jena on another core while the command line is built, since for a small file those two are
 * most of the time. Jena's classes can deadlock if two threads initialise them, so this thread must
 * use none until {@link #await} returns.
 */
public final class JenaPreloader {
  private static final Set<String> READERS_OF_RDF =
      Set.of("check", "relate", "infer", "reduce", "query", "contains", "lattice", "serve");

  private final Optional<BackgroundTask<Boolean>> jena;

  public JenaPreloader(String[] args) {
    boolean isNeeded =
        args.length > 1 && READERS_OF_RDF.contains(args[0]) && !args[1].equals("--help");
    jena =
        isNeeded ? Optional.of(BackgroundTask.start(JenaPreloader::startJena)) : Optional.empty();
  }

  private static boolean startJena() {
    JenaSystem.init();
    return true;
  }

  public void await() {
    jena.ifPresent(BackgroundTask::await);
  }
}
