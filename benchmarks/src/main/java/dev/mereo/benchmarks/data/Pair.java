package dev.mereo.benchmarks.data;

/** Two places by their local names, such as a part and its whole. */
public record Pair(String first, String second) {
  public Pair converse() {
    return new Pair(/* first= */ second, /* second= */ first);
  }

  /** The same for both directions of a symmetric relation. */
  public Pair unordered() {
    return first.compareTo(second) <= 0 ? this : converse();
  }

  @Override
  public String toString() {
    return first + "\t" + second;
  }
}
