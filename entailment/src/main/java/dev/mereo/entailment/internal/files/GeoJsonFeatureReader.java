package dev.mereo.entailment.internal.files;

import com.fasterxml.jackson.core.JsonToken;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.PlainNames;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Streams the features of GeoJSON: a collection, one feature, an array of features or one on each
 * line. Members may come in any order, so an object is told by which it has and not by its type.
 */
final class GeoJsonFeatureReader {
  private final JsonText json;
  private final boolean keepsGeometries;
  private final Consumer<GeoJsonFeature> visitor;
  private final Set<String> systems = new HashSet<>();
  private final Map<String, Optional<TopologicalProperty>> relations = new HashMap<>();

  private GeoJsonFeatureReader(
      JsonText json, boolean keepsGeometries, Consumer<GeoJsonFeature> visitor) {
    this.json = json;
    this.keepsGeometries = keepsGeometries;
    this.visitor = visitor;
  }

  static void read(InputFile input, Consumer<GeoJsonFeature> visitor) throws IOException {
    try (JsonText json = JsonText.lenient(input)) {
      new GeoJsonFeatureReader(json, true, visitor).readAll();
    }
  }

  /** Visits the features without their geometries, and gives the collection's reference system. */
  static String skim(InputFile input, Consumer<GeoJsonFeature> visitor) throws IOException {
    try (JsonText json = JsonText.lenient(input)) {
      GeoJsonFeatureReader reader = new GeoJsonFeatureReader(json, false, visitor);
      reader.readAll();
      return reader.systems.stream().findAny().orElse("");
    }
  }

  private void readAll() throws IOException {
    while (json.next() != JsonToken.NOT_AVAILABLE) {
      if (json.token() == JsonToken.START_ARRAY) {
        features();
      } else {
        featureOrCollection();
      }
    }
  }

  private void features() throws IOException {
    if (json.token() != JsonToken.START_ARRAY) {
      throw json.error("\"features\" must be an array");
    }
    while (json.next() != JsonToken.END_ARRAY) {
      if (json.token() != JsonToken.VALUE_NULL) {
        featureOrCollection();
      }
    }
  }

  private void featureOrCollection() throws IOException {
    GeoJsonFeature feature = new GeoJsonFeature(json.line());
    Set<String> keys = new HashSet<>();
    json.forEachMember(
        key -> {
          keys.add(key);
          member(feature, key);
        });
    if (keys.contains("features")) {
      systems.add(feature.crs);
      if (systems.size() > 1) {
        throw json.error("the collections in this file differ in their \"crs\"; split the file");
      }
    } else if (keys.contains("attributes") && !keys.contains("type")) {
      throw json.error(String.valueOf(UnknownSyntaxException.ofGis("Esri JSON").getMessage()));
    } else if (keys.contains("geometry") || keys.contains("properties") || keys.contains("id")) {
      visitor.accept(feature);
    } else {
      throw json.error(
          "this is no GeoJSON feature or collection: it has no \"features\", \"geometry\" or"
              + " \"properties\"");
    }
  }

  private void member(GeoJsonFeature feature, String key) throws IOException {
    switch (key) {
      case "features" -> features();
      case "id" -> feature.attributes.put(GeoJsonFeature.ID_MEMBER, name());
      case "@id" -> feature.attributes.put(key, name());
      case "properties" -> json.forEachMember(name -> attribute(feature, name));
      case "crs" -> feature.crs = crs();
      case "geometry" -> {
        feature.geometryLine = json.line();
        if (!keepsGeometries || json.token() == JsonToken.VALUE_NULL) {
          json.skip();
        } else {
          feature.geometry = json.token().isStructStart() ? json.copy() : json.text();
        }
      }
      default -> json.skip();
    }
  }

  private void attribute(GeoJsonFeature feature, String key) throws IOException {
    Optional<TopologicalProperty> property = relations.computeIfAbsent(key, RelationWords::ofKey);
    String lower = key.strip().toLowerCase(Locale.ROOT);
    if (property.isPresent() && json.token() == JsonToken.START_ARRAY) {
      while (json.next() != JsonToken.END_ARRAY) {
        link(feature, property.get());
      }
    } else if (property.isPresent()) {
      link(feature, property.get());
    } else if (GeoJsonFeature.isNaming(lower)) {
      feature.attributes.merge(lower, name(), (first, second) -> first.isEmpty() ? second : first);
    } else {
      json.skip();
    }
  }

  private void link(GeoJsonFeature feature, TopologicalProperty property) throws IOException {
    Map<String, String> reference = new HashMap<>();
    if (json.token() == JsonToken.START_OBJECT) {
      json.forEachMember(key -> reference.put(key.replace("@", ""), name()));
    } else {
      reference.put("id", name());
    }
    String place = reference.getOrDefault("id", reference.getOrDefault("name", ""));
    if (!place.isEmpty()) {
      feature.links.add(new GeoJsonFeature.Link(property, place, json.line()));
    }
  }

  /** The present value as a name, or empty if it is neither a text nor a whole number. */
  private String name() throws IOException {
    JsonToken token = json.token();
    if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
      json.skip();
      return "";
    }
    String text = PlainNames.tidy(json.text());
    if (token == JsonToken.VALUE_NUMBER_FLOAT) {
      // A column of codes with a gap in it is exported as 12.0.
      return text.matches("-?\\d+\\.0+") ? text.substring(0, text.indexOf('.')) : "";
    }
    return CellTriples.isBlank(text) ? "" : text;
  }

  /** The name in the "crs" member of early GeoJSON. */
  private String crs() throws IOException {
    if (json.token() != JsonToken.START_OBJECT) {
      return name();
    }
    Map<String, String> properties = new HashMap<>();
    json.forEachMember(key -> json.forEachMember(inner -> properties.put(inner, name())));
    String code = properties.getOrDefault("code", "");
    String name = properties.getOrDefault("name", code.isEmpty() ? "" : "EPSG:" + code);
    if (name.isEmpty()) {
      throw json.error(
          "the \"crs\" member names no reference system, and links are not followed; give it a"
              + " name such as EPSG:27700");
    }
    return name;
  }
}
