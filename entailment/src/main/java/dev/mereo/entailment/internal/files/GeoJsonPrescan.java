package dev.mereo.entailment.internal.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scans a GeoJSON file for what has to be known before its first triple: a statement may name a
 * later feature, and the reference system may stand at the end.
 */
final class GeoJsonPrescan {
  private final List<GeoJsonFeature.Names> features = new ArrayList<>();
  private final Map<String, Integer> usesOfLabel = new HashMap<>();
  private final String crs;
  private final boolean hasRunningNumbers;

  GeoJsonPrescan(InputFile input) throws IOException {
    crs = GeoJsonFeatureReader.skim(input, feature -> features.add(feature.names()));
    features.forEach(names -> usesOfLabel.merge(names.label(), 1, Integer::sum));
    hasRunningNumbers = !features.isEmpty() && (countsFrom(0) || countsFrom(1));
    if (hasRunningNumbers) {
      // Any other id is the better one.
      features.replaceAll(GeoJsonFeature.Names::withFirstIdLast);
    }
  }

  /** The name of the collection's reference system, or empty for the default. */
  String crs() {
    return crs;
  }

  /** Whether the ids count the features, from zero or one. */
  boolean hasRunningNumbers() {
    return hasRunningNumbers;
  }

  private boolean countsFrom(int start) {
    return IntStream.range(0, features.size())
        .allMatch(i -> features.get(i).ids().indexOf(Integer.toString(start + i)) == 0);
  }

  void dropRunningNumbers() {
    features.replaceAll(GeoJsonFeature.Names::withoutLastId);
  }

  Stream<GeoJsonFeature.Names> features() {
    return features.stream();
  }

  void drop(Set<String> ids) {
    features.replaceAll(names -> names.without(ids));
  }

  /** What identifies a feature: its first id, or else a name that no other in the file has. */
  Optional<String> identifier(int index) {
    if (index >= features.size()) {
      return Optional.empty();
    }
    GeoJsonFeature.Names names = features.get(index);
    return names.ids().isEmpty() && usesOfLabel.getOrDefault(names.label(), 0) > 1
        ? Optional.empty()
        : names.all().stream().findFirst();
  }

  /** The names that several features have, which therefore stand for none of them. */
  Stream<String> sharedNames() {
    return usesOfLabel.keySet().stream().filter(label -> usesOfLabel.getOrDefault(label, 0) > 1);
  }

  /** Visits the features that have an identifier. */
  void forEachPlace(BiConsumer<String, GeoJsonFeature.Names> visitor) {
    for (int i = 0; i < features.size(); i++) {
      GeoJsonFeature.Names names = features.get(i);
      identifier(i).ifPresent(identifier -> visitor.accept(identifier, names));
    }
  }
}
