package dev.mereo.fuzzer;

/**
 * How many cases a property test draws: its usual number, times the system property mereo.cases.
 */
public final class CaseCount {
  private CaseCount() {}

  public static int scaled(int usual) {
    return usual * Integer.getInteger("mereo.cases", 1);
  }

  /** The same, unless another system property gives the number outright. */
  public static int scaled(String property, int usual) {
    return Integer.getInteger(property, scaled(usual));
  }
}
