package dev.mereo.entailment.internal.graph;

import dev.mereo.entailment.internal.version.VersionToken;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;

/**
 * Keeps the last few versions of one graph, for readers whose transactions began before a commit,
 * and to work out the next one from. All but the latest, and the latest that has work in it, give
 * way when memory is short.
 */
final class RecentVersions {
  private static final int MOST_KEPT = 4;

  /** A version, and the triples in which the present one may differ from it. */
  record Origin(VersionToken token, VersionState version, Set<Triple> difference) {}

  private record Entry(VersionToken versionToken, SoftReference<VersionState> version) {}

  /** The latest used comes first. */
  private final List<Entry> entries = new ArrayList<>();

  private final List<VersionState> held = new ArrayList<>();

  synchronized VersionState at(VersionToken token) {
    if (!held.isEmpty() && entries.get(0).versionToken().equals(token)) {
      return held.get(0);
    }
    VersionState version =
        origins(token).stream()
            .filter(origin -> origin.difference().isEmpty())
            .map(Origin::version)
            .findFirst()
            .orElseGet(VersionState::new);
    entries.removeIf(entry -> entry.version().refersTo(null) || entry.version().refersTo(version));
    entries.add(0, new Entry(token, new SoftReference<>(version)));
    held.clear();
    held.add(version);
    entries.stream()
        .flatMap(entry -> Stream.ofNullable(entry.version().get()))
        .filter(VersionState::hasWork)
        .findFirst()
        .ifPresent(held::add);
    if (entries.size() > MOST_KEPT) {
      boolean isLastHeld = held.stream().anyMatch(entries.get(MOST_KEPT).version()::refersTo);
      entries.remove(isLastHeld ? MOST_KEPT - 1 : MOST_KEPT);
    }
    return version;
  }

  /** The versions whose difference from a version token is known, the nearest first. */
  synchronized List<Origin> origins(VersionToken token) {
    List<Origin> origins = new ArrayList<>();
    for (Entry entry : entries) {
      VersionState version = entry.version().get();
      if (version != null) {
        entry
            .versionToken()
            .difference(token)
            .ifPresent(triples -> origins.add(new Origin(entry.versionToken(), version, triples)));
      }
    }
    origins.sort(Comparator.comparingInt(origin -> origin.difference().size()));
    return origins;
  }

  synchronized void forget() {
    entries.clear();
    held.clear();
  }
}
