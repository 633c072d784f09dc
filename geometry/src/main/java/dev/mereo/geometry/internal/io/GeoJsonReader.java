package dev.mereo.geometry.internal.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.mereo.geometry.internal.crs.Crs;
import dev.mereo.geometry.internal.jts.BadGeometryException;
import dev.mereo.geometry.internal.jts.JtsGeometries;
import dev.mereo.geometry.internal.jts.LiteralLimits;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a GeoJSON geometry (RFC 7946). Unlike JTS's reader, it closes rings. */
final class GeoJsonReader {
  private final LiteralBuilder builder;

  private GeoJsonReader(LiteralBuilder builder) {
    this.builder = builder;
  }

  static Geometry read(String text, LiteralBuilder builder) {
    try {
      return new GeoJsonReader(builder).geometry(JsonParser.parseString(text));
    } catch (JsonParseException e) {
      // Gson passes this off as bad syntax, and a sound literal would be ignored.
      if (e.getCause() instanceof OutOfMemoryError shortage) {
        throw shortage;
      }
      // Its own bound on depth is the same as ours.
      if (String.valueOf(e.getMessage()).contains("Nesting limit")) {
        throw LiteralLimits.tooDeep();
      }
      throw new BadGeometryException("it is not valid JSON");
    }
  }

  private Geometry geometry(JsonElement json) {
    if (!member(json, "crs").isJsonNull()) {
      builder.name(
          Crs.named(string(member(member(json, "crs"), "properties"), "name")).eastFirst());
      builder.warning(
          LiteralWarning.Type.NONSTANDARD,
          "it has the \"crs\" member of early GeoJSON, and is read with east first");
    }
    JsonElement coordinates = member(json, "coordinates");
    String type = string(json, "type");
    return switch (type) {
      case "Point" -> point(coordinates);
      case "LineString" -> line(coordinates);
      case "Polygon" -> polygon(coordinates);
      case "MultiPoint" -> JtsGeometries.collection(type, each(coordinates, this::point));
      case "MultiLineString" -> JtsGeometries.collection(type, each(coordinates, this::line));
      case "MultiPolygon" -> JtsGeometries.collection(type, each(coordinates, this::polygon));
      case "GeometryCollection" ->
          JtsGeometries.collection(each(member(json, "geometries"), this::geometry));
      case "Feature" -> {
        builder.warning(
            LiteralWarning.Type.NONSTANDARD, "it is a GeoJSON feature, not a bare geometry");
        yield geometry(member(json, "geometry"));
      }
      default -> throw new BadGeometryException("\"" + type + "\" is not a GeoJSON geometry type");
    };
  }

  private Geometry point(JsonElement json) {
    return builder.point(
        json.isJsonArray() && json.getAsJsonArray().isEmpty()
            ? List.of()
            : List.of(position(json)));
  }

  private Geometry line(JsonElement json) {
    return builder.line(each(json, this::position));
  }

  private Geometry polygon(JsonElement json) {
    return builder.polygon(each(json, ring -> each(ring, this::position)));
  }

  private Coordinate position(JsonElement json) {
    return builder.position(
        each(json, GeoJsonReader::number).stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static double number(JsonElement json) {
    if (json instanceof JsonPrimitive primitive && primitive.isNumber()) {
      return primitive.getAsDouble();
    }
    throw new BadGeometryException("a position holds something other than a number");
  }

  private static <T> List<T> each(JsonElement json, Function<JsonElement, T> reader) {
    if (!json.isJsonArray()) {
      throw new BadGeometryException(
          "its coordinates or members are missing, or not nested as its type needs");
    }
    return json.getAsJsonArray().asList().stream().map(reader).toList();
  }

  private static JsonElement member(JsonElement json, String name) {
    return Objects.requireNonNullElse(
        json.isJsonObject() ? json.getAsJsonObject().get(name) : null, JsonNull.INSTANCE);
  }

  private static String string(JsonElement json, String name) {
    if (member(json, name) instanceof JsonPrimitive primitive) {
      return primitive.getAsString();
    }
    throw new BadGeometryException("it lacks the member \"" + name + "\"");
  }
}
