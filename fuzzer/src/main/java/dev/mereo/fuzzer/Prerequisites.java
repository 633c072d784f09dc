package dev.mereo.fuzzer;

import java.nio.file.Files;
import java.nio.file.Path;
import org.opentest4j.TestAbortedException;

/**
 * What some tests need from outside the checkout: servers, test suites and data. A test that lacks
 * one is skipped with a message, or fails if the variable MEREO_NO_SKIPS is set, as it is in CI.
 */
public final class Prerequisites {
  private Prerequisites() {}

  public static void require(boolean isPresent, String what) {
    if (isPresent) {
      return;
    }
    if (System.getenv("MEREO_NO_SKIPS") != null) {
      throw new AssertionError("this test needs " + what);
    }
    System.out.println("Skipping a test that needs " + what);
    throw new TestAbortedException("needs " + what);
  }

  public static void requireFolder(Path folder) {
    require(Files.isDirectory(folder), "the folder " + folder);
  }

  /** A path in the folder {@code shared} beside the checkout, from whichever module is tested. */
  public static Path shared(String path) {
    Path root = Path.of(Files.isDirectory(Path.of(".mvn")) ? "." : "..");
    return root.resolve("../shared").resolve(path).normalize();
  }
}
