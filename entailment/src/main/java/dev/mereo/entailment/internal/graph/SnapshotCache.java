package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.entailment.internal.version.GraphVersionTracker;
import dev.mereo.entailment.internal.version.StatedGraph;
import dev.mereo.entailment.internal.version.VersionToken;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Keeps what a snapshot works out. An iterator may outlive the state that it began in, so nothing
 * is shared unless the graph is in that state both before and after the work.
 */
final class SnapshotCache {
  private final Supplier<VersionState> shared;
  private final BooleanSupplier isCurrent;
  private final Runnable discard;
  private final boolean isCheap;
  private final Supplier<List<RecentVersions.Origin>> origins;
  private final LazyValue<VersionState> own = new LazyValue<>();

  private SnapshotCache(
      Supplier<VersionState> shared,
      BooleanSupplier isCurrent,
      Runnable discard,
      boolean isCheap,
      Supplier<List<RecentVersions.Origin>> origins) {
    this.shared = shared;
    this.isCurrent = isCurrent;
    this.discard = discard;
    this.isCheap = isCheap;
    this.origins = origins;
  }

  /**
   * For a graph as it is now. One that must be scanned is not scanned until something is needed.
   */
  static SnapshotCache of(StatedGraph data, RecentVersions versions) {
    Optional<VersionToken> cheap = data.token().get();
    LazyValue<VersionToken> first = new LazyValue<>();
    Supplier<VersionToken> token =
        () -> first.get(() -> cheap.orElseGet(() -> GraphVersionTracker.digest(data.graph())));
    BooleanSupplier isCurrent =
        () ->
            cheap.isPresent()
                ? cheap.equals(data.token().get())
                : token.get().equals(GraphVersionTracker.digest(data.graph()));
    LazyValue<VersionState> version = new LazyValue<>();
    return new SnapshotCache(
        () -> version.get(() -> versions.at(token.get())),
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
  static SnapshotCache of(VersionState version) {
    return new SnapshotCache(() -> version, () -> true, () -> {}, true, List::of);
  }

  /** For the same state of the graph with something added, which has a version of its own. */
  SnapshotCache with(VersionState version) {
    return new SnapshotCache(() -> version, isCurrent, discard, true, List::of);
  }

  /** Whether finding the version costs nothing. */
  boolean isCheap() {
    return isCheap;
  }

  /** Other versions to work this one out from, the nearest first. */
  List<RecentVersions.Origin> origins() {
    return origins.get();
  }

  <T> Optional<T> ifMade(Function<VersionState, LazyValue<T>> slot) {
    return slot.apply(shared.get()).ifMade();
  }

  <T> T get(Function<VersionState, LazyValue<T>> slot, Supplier<T> maker) {
    Optional<T> known = ifMade(slot);
    if (known.isPresent()) {
      return known.get();
    }
    if (!isCurrent.getAsBoolean()) {
      return slot.apply(own.get(VersionState::new)).get(maker);
    }
    T made = slot.apply(shared.get()).get(maker);
    if (!isCurrent.getAsBoolean()) {
      discard.run();
    }
    return made;
  }
}
