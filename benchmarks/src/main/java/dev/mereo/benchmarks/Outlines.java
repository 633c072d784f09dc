package dev.mereo.benchmarks;

import dev.mereo.benchmarks.data.Gazetteer;
import dev.mereo.benchmarks.data.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

/** The shapes of a gazetteer as JTS alone reads and relates them, to verify answers with. */
final class Outlines {
  private record Area(String name, RelateNG prepared) {}

  private final Map<String, Geometry> geometries = new HashMap<>();
  private final Map<Coordinate, List<String>> points = new HashMap<>();
  private final STRtree areas = new STRtree();

  Outlines(Gazetteer gazetteer) {
    gazetteer.places().stream().filter(place -> place.wkt().isPresent()).forEach(this::add);
  }

  private void add(Place place) {
    if (place.isPoint()) {
      points.computeIfAbsent(place.point(), unused -> new ArrayList<>()).add(place.name());
      geometries.put(place.name(), new GeometryFactory().createPoint(place.point()));
      return;
    }
    try {
      Geometry written = new WKTReader().read(place.wkt().orElseThrow());
      Geometry geometry = written.isValid() ? written : GeometryFixer.fix(written);
      if (!geometry.isEmpty()) {
        geometries.put(place.name(), geometry);
        areas.insert(
            geometry.getEnvelopeInternal(), new Area(place.name(), RelateNG.prepare(geometry)));
      }
    } catch (ParseException e) {
      throw new IllegalArgumentException(place.name() + " has no WKT", e);
    }
  }

  Optional<Geometry> shape(String name) {
    return Optional.ofNullable(geometries.get(name));
  }

  /** The other places whose shapes contain that of this one, which includes equal points. */
  List<String> containing(String name) {
    List<String> wholes = new ArrayList<>();
    Geometry geometry = geometries.get(name);
    if (geometry != null) {
      if (geometry.getDimension() == 0) {
        wholes.addAll(points.getOrDefault(geometry.getCoordinate(), List.of()));
      }
      areas.query(
          geometry.getEnvelopeInternal(),
          item -> {
            if (item instanceof Area area
                && area.prepared.evaluate(geometry, RelatePredicate.contains())) {
              wholes.add(area.name);
            }
          });
    }
    wholes.remove(name);
    return wholes;
  }
}
