package dev.mereo.entailment.internal.files;

import dev.mereo.Warning;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.PlainNames;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.files.FileSelection.DataFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Joins the tables and feature files of one run, by the prefixes of the RDF files, and by the names
 * and codes of each feature.
 *
 * <p>Ids that only count the features, from 0 or 1, are ignored if several files have such ids. So
 * is a code that features with different names share. A feature without an id is a blank node if it
 * has no name, or shares its name with another in the file.
 */
final class FeatureNames {
  private static final Map<String, String> USUAL_PREFIXES =
      Map.of("rdf", RDF.uri, "rdfs", RDFS.uri, "owl", OWL.NS);

  private static final int MOST_IDS_SHOWN = 5;

  private final Prefixes prefixes;
  private final Map<String, String> addedPrefixes = new TreeMap<>();
  private final Map<InputFile, GeoJsonPrescan> prescans = new LinkedHashMap<>();

  /** The identifier of the feature with a name or code. A shared one stands only for itself. */
  private final Map<String, String> identifiers = new HashMap<>();

  private final Set<String> labelled = new HashSet<>();

  /** Looks through the feature files, once the RDF files have declared their prefixes. */
  FeatureNames(List<DataFile> files, Prefixes prefixes, TripleFeed.Sink sink) {
    this.prefixes = prefixes;
    addPrefix("name", PlainNames.NAMESPACE);
    addPrefix("geo", TopologicalProperty.NAMESPACE);
    for (DataFile file : files) {
      if (file.syntax() == FileSyntax.GEOJSON) {
        try {
          prescans.put(file.input(), new GeoJsonPrescan(file.input()));
        } catch (IOException e) {
          throw file.input().unreadable(e, -1);
        }
      }
    }
    dropRunningNumbers(sink);
    dropSharedIds(sink);
    prescans.values().forEach(prescan -> prescan.forEachPlace(this::addFeature));
    prescans.values().stream().flatMap(GeoJsonPrescan::sharedNames).forEach(identifiers::remove);
    prescans.values().forEach(prescan -> prescan.forEachPlace((id, f) -> identifiers.put(id, id)));
  }

  private void addPrefix(String wanted, String namespace) {
    String prefix = wanted;
    while (!prefixes.namespaces(prefix).stream().allMatch(namespace::equals)) {
      prefix += "_";
    }
    prefixes.add(prefix, namespace);
    addedPrefixes.put(prefix, namespace);
  }

  /** Exports number their features, and the first of one file is not the first of another. */
  private void dropRunningNumbers(TripleFeed.Sink sink) {
    List<InputFile> numbered =
        prescans.keySet().stream().filter(input -> prescan(input).hasRunningNumbers()).toList();
    if (numbered.size() > 1) {
      numbered.forEach(input -> prescan(input).dropRunningNumbers());
      sink.warning(
          new Warning(
              "running-ids",
              "the ids in %s only count the features, and are ignored lest different places share one"
                  .formatted(
                      numbered.stream()
                          .map(InputFile::name)
                          .collect(Collectors.joining(" and ")))));
    }
  }

  /** A code that features of different names have is that of their country, or of another layer. */
  private void dropSharedIds(TripleFeed.Sink sink) {
    Map<String, String> labels = new HashMap<>();
    Set<String> shared = new HashSet<>();
    List<GeoJsonFeature.Names> features =
        prescans.values().stream().flatMap(GeoJsonPrescan::features).toList();
    for (GeoJsonFeature.Names feature : features) {
      for (String id : feature.label().isEmpty() ? List.<String>of() : feature.ids()) {
        if (!PlainNames.isIri(id)
            && !labels
                .computeIfAbsent(id, unused -> feature.label())
                .equalsIgnoreCase(feature.label())) {
          shared.add(id);
        }
      }
    }
    List<String> used =
        features.stream()
            .flatMap(feature -> feature.ids().stream().limit(1))
            .filter(shared::contains)
            .distinct()
            .toList();
    prescans.values().forEach(prescan -> prescan.drop(shared));
    if (!used.isEmpty()) {
      sink.warning(
          new Warning(
              "shared-ids",
              "GeoJSON features with different names share %s, so each goes by its next id or its name: %s"
                  .formatted(
                      CountText.of(used.size(), "id"), CountText.list(used, MOST_IDS_SHOWN))));
    }
  }

  private void addFeature(String identifier, GeoJsonFeature.Names feature) {
    for (String name : feature.all()) {
      identifiers.merge(name, identifier, (one, other) -> one.equals(other) ? one : name);
    }
    if (!feature.label().isEmpty()) {
      labelled.add(identifier);
    }
  }

  GeoJsonPrescan prescan(InputFile input) {
    return Objects.requireNonNull(prescans.get(input));
  }

  /** The prefixes with which reports shorten what tables and features give. */
  Map<String, String> addedPrefixes() {
    return addedPrefixes;
  }

  List<String> namespaces(String prefix) {
    List<String> declared = prefixes.namespaces(prefix);
    String usual = USUAL_PREFIXES.get(prefix);
    return declared.isEmpty() && usual != null ? List.of(usual) : declared;
  }

  /** What identifies the one feature with this name or code, or else the text itself. */
  String identifier(String text) {
    return identifiers.getOrDefault(text, text);
  }

  /** True once for each identifier, unless it is that of a feature with a name. */
  boolean needsLabel(String identifier) {
    return labelled.add(identifier);
  }
}
