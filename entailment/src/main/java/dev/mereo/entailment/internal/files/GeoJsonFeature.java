package dev.mereo.entailment.internal.files;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.PlainNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Collects the members of a GeoJSON feature as they are read. */
final class GeoJsonFeature {
  /** The key under which the member "id" is kept among the attributes. */
  static final String ID_MEMBER = "/id";

  private static final List<String> ID_KEYS =
      List.of("@id", "uri", "iri", ID_MEMBER, "id", "identifier", "geoid", "code");
  private static final List<String> NAME_KEYS =
      List.of("name", "label", "rdfs:label", "preflabel", "title", "name_en");

  /**
   * What a feature is called.
   *
   * @param ids the best first
   * @param label empty if there is none
   */
  record Names(List<String> ids, String label) {
    List<String> all() {
      return label.isEmpty() ? ids : Stream.concat(ids.stream(), Stream.of(label)).toList();
    }

    Names withFirstIdLast() {
      return new Names(Stream.concat(ids.stream().skip(1), ids.stream().limit(1)).toList(), label);
    }

    Names without(Set<String> unusable) {
      return new Names(ids.stream().filter(id -> !unusable.contains(id)).toList(), label);
    }

    Names withoutLastId() {
      return new Names(ids.subList(0, ids.size() - 1), label);
    }
  }

  /** An attribute that relates the feature to another place. */
  record Link(TopologicalProperty property, String place, long line) {}

  final long line;
  final Map<String, String> attributes = new HashMap<>();
  final List<Link> links = new ArrayList<>();
  String crs = "";

  /** As JSON, or empty if there is none or it was not asked for. */
  String geometry = "";

  long geometryLine;

  GeoJsonFeature(long line) {
    this.line = line;
  }

  /** Whether the attribute with a key in lower case may name the feature. */
  static boolean isNaming(String key) {
    return ID_KEYS.contains(key) || NAME_KEYS.contains(key);
  }

  /** An IRI comes before any code, since it joins with RDF. */
  Names names() {
    List<String> ids = values(ID_KEYS).toList();
    return new Names(
        Stream.concat(ids.stream().filter(PlainNames::isIri), ids.stream()).distinct().toList(),
        values(NAME_KEYS).findFirst().orElse(""));
  }

  private Stream<String> values(List<String> keys) {
    return keys.stream().map(key -> attributes.getOrDefault(key, "")).filter(v -> !v.isEmpty());
  }
}
