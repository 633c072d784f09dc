package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.data.Once;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Where a snapshot keeps what it works out. An iterator may outlive the state that it began in, so
 * nothing is shared unless the graph is in that state both before and after the work.
 */
final class Memory {
  private final Supplier<Version> shared;
  private final BooleanSupplier isCurrent;
  private final Runnable discard;
  private final boolean isCheap;
  private final Supplier<List<Versions.Origin>> origins;
  private final Once<Version> own = new Once<>();

  private Memory(
      Supplier<Version> shared,
      BooleanSupplier isCurrent,
      Runnable discard,
      boolean isCheap,
      Supplier<List<Versions.Origin>> origins) {
    this.shared = shared;
    this.isCurrent = isCurrent;
    this.discard = discard;
    this.isCheap = isCheap;
    this.origins = origins;
  }

  /**
   * For a graph as it is now. One that must be scanned is not scanned until something is needed.
   */
  static Memory of(Stated data, Versions versions) {
    Optional<Stamp> cheap = data.stamp().get();
    Once<Stamp> first = new Once<>();
    Supplier<Stamp> stamp =
        () -> first.get(() -> cheap.orElseGet(() -> Stamps.digest(data.graph())));
    BooleanSupplier isCurrent =
        () ->
            cheap.isPresent()
                ? cheap.equals(data.stamp().get())
                : stamp.get().equals(Stamps.digest(data.graph()));
    Once<Version> version = new Once<>();
    return new Memory(
        () -> version.get(() -> versions.at(stamp.get())),
        isCurrent,
        versions::forget,
        cheap.isPresent(),
        () ->
            cheap
                .filter(unused -> isCurrent.getAsBoolean())
                .map(versions::origins)
                .orElse(List.of()));
  }

  /** For a graph that cannot change. */
  static Memory of(Version version) {
    return new Memory(() -> version, () -> true, () -> {}, true, List::of);
  }

  /** For the same state of the graph with something added, which has a version of its own. */
  Memory with(Version version) {
    return new Memory(() -> version, isCurrent, discard, true, List::of);
  }

  /** Whether finding the version costs nothing. */
  boolean isCheap() {
    return isCheap;
  }

  /** Other versions to work this one out from, the nearest first. */
  List<Versions.Origin> origins() {
    return origins.get();
  }

  <T> Optional<T> ifMade(Function<Version, Once<T>> slot) {
    return slot.apply(shared.get()).ifMade();
  }

  <T> T get(Function<Version, Once<T>> slot, Supplier<T> maker) {
    Optional<T> known = ifMade(slot);
    if (known.isPresent()) {
      return known.get();
    }
    if (!isCurrent.getAsBoolean()) {
      return slot.apply(own.get(Version::new)).get(maker);
    }
    T made = slot.apply(shared.get()).get(maker);
    if (!isCurrent.getAsBoolean()) {
      discard.run();
    }
    return made;
  }
}
