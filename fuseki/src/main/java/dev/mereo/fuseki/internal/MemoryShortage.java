package dev.mereo.fuseki.internal;

import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Recognises a lack of memory, and words the message that tells the user what to do. */
public final class MemoryShortage {
  private static final String NAME = OutOfMemoryError.class.getName();

  private MemoryShortage() {}

  /** The message, if such a lack is among the causes. Libraries often wrap it. */
  public static Optional<String> behind(Throwable failure) {
    // The innermost has the JVM's reason. A parallel stream wraps it in a copy that has none.
    return ExceptionUtils.getThrowableList(failure).stream()
        .filter(MemoryShortage::isOne)
        .reduce((outer, inner) -> inner)
        .map(error -> message(String.valueOf(error.getMessage())));
  }

  /** A class that could not be initialised remembers why only as text. */
  private static boolean isOne(Throwable failure) {
    return failure instanceof OutOfMemoryError
        || (failure instanceof ExceptionInInitializerError
            && String.valueOf(failure.getMessage()).contains(NAME));
  }

  private static String message(String reason) {
    if (!reason.matches("(?s)null|.*(Java heap space|GC overhead).*")) {
      return "out of memory, which a larger heap will not cure: " + reason;
    }
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long twiceInGigabytes = (2 * megabytes + 1023) / 1024;
    return "out of memory with a heap of %d MB; give Java more, as in %s"
        .formatted(megabytes, javaWith("-Xmx" + twiceInGigabytes + "g"));
  }

  /** How to give this process an option of the JVM. Only the launcher reads JAVA_OPTS. */
  public static String javaWith(String option) {
    return Boolean.getBoolean("mereo.launcher")
        ? "JAVA_OPTS=" + option
        : "java " + option + " -jar ...";
  }
}
