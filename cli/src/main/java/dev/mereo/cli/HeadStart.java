package dev.mereo.cli;

import java.util.Optional;
import java.util.Set;
import org.apache.jena.sys.JenaSystem;

/**
 * Starts Jena on another core while the command line is built, since for a small file those two are
 * most of the time. Jena's classes can deadlock if two threads initialise them, so this thread must
 * use none until {@link #await} returns.
 */
final class HeadStart {
  private static final Set<String> READERS_OF_RDF =
      Set.of("check", "relate", "infer", "reduce", "query", "contains", "lattice", "serve");

  private final Optional<Job<Boolean>> jena;

  HeadStart(String[] args) {
    boolean isNeeded =
        args.length > 1 && READERS_OF_RDF.contains(args[0]) && !args[1].equals("--help");
    jena = isNeeded ? Optional.of(Job.start(HeadStart::startJena)) : Optional.empty();
  }

  private static boolean startJena() {
    JenaSystem.init();
    return true;
  }

  void await() {
    jena.ifPresent(Job::await);
  }
}
