package dev.mereo.entailment.internal.files;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells JSON-LD, RDF/JSON and GeoJSON apart by the keys of the first object, in any order. */
final class JsonSyntaxDetection {
  /** TriG may start with a brace too, and Turtle with a bracket. */
  private static final Pattern START =
      Pattern.compile("(?s)(\\s|//[^\\r\\n]*+|/\\*.*?\\*/)*+(\\{\\s*+[\"'/]|\\[\\s*+\\{)");

  private static final Set<String> OF_FEATURES = Set.of("features", "geometry");
  private static final Set<String> OF_ESRI = Set.of("geometryType", "spatialReference");
  private static final Set<String> OF_RDF_TERMS = Set.of("type", "value", "lang", "datatype");

  private JsonSyntaxDetection() {}

  static boolean begins(String head) {
    return START.matcher(head).lookingAt();
  }

  static FileSyntax member(InputFile input, @Nullable FileSyntax expected)
      throws IOException, UnknownSyntaxException {
    Set<String> keys = new HashSet<>();
    try (JsonText json = JsonText.lenient(input)) {
      if (json.next() == JsonToken.START_ARRAY) {
        json.next();
      }
      while (json.next() == JsonToken.FIELD_NAME) {
        String key = json.text();
        // GeoJSON-LD is both. It is JSON-LD only if named so, since that loses the geometries.
        if (key.startsWith("@") && expected == FileSyntax.JSON_LD) {
          return FileSyntax.JSON_LD;
        }
        if (OF_ESRI.contains(key) && expected != FileSyntax.JSON_LD) {
          throw UnknownSyntaxException.ofGis("Esri JSON");
        }
        if (key.equals("features") && expected != FileSyntax.JSON_LD) {
          return FileSyntax.GEOJSON;
        }
        json.next();
        if (keys.isEmpty() && !key.startsWith("@") && key.contains(":")) {
          return describesSubject(json) || expected == FileSyntax.RDF_JSON
              ? FileSyntax.RDF_JSON
              : FileSyntax.JSON_LD;
        }
        keys.add(key);
        json.skip();
      }
    }
    return byKeys(keys, expected);
  }

  /** Whether the value starts as in {"predicate": [{"type": ...}]}. */
  private static boolean describesSubject(JsonText json) throws IOException {
    return json.token() == JsonToken.START_OBJECT
        && json.next() == JsonToken.FIELD_NAME
        && json.text().contains(":")
        && json.next() == JsonToken.START_ARRAY
        && json.next() == JsonToken.START_OBJECT
        && json.next() == JsonToken.FIELD_NAME
        && OF_RDF_TERMS.contains(json.text());
  }

  private static FileSyntax byKeys(Set<String> keys, @Nullable FileSyntax expected)
      throws UnknownSyntaxException {
    if (keys.stream().anyMatch(OF_FEATURES::contains)
        && (keys.contains("properties") || !keys.contains("@context"))) {
      return FileSyntax.GEOJSON;
    }
    if (keys.stream().anyMatch(key -> key.startsWith("@"))) {
      return FileSyntax.JSON_LD;
    }
    if (keys.contains("arcs")) {
      throw UnknownSyntaxException.ofGis("TopoJSON");
    }
    if (keys.contains("coordinates") || keys.contains("geometries")) {
      throw new UnknownSyntaxException(
          "this is a bare GeoJSON geometry, which names no place; make it a Feature");
    }
    if (expected == FileSyntax.JSON_LD
        || expected == FileSyntax.RDF_JSON
        || expected == FileSyntax.GEOJSON) {
      return expected;
    }
    throw new UnknownSyntaxException("this is JSON, but not JSON-LD, RDF/JSON or GeoJSON");
  }
}
