package dev.mereo.geometry.internal.jts;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Provides the one factory of JTS geometries, and builds and takes apart their collections. */
public final class JtsGeometries {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private JtsGeometries() {}

  public static Geometry collection(List<Geometry> members) {
    return FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
  }

  /**
   * A collection that stands for a narrower Simple Features type, which {@link #type} reports.
   * Unlike those of a JTS multipolygon, its members may share edges.
   */
  public static Geometry collection(String type, List<Geometry> members) {
    Geometry collection = collection(members);
    collection.setUserData(type);
    return collection;
  }

  /** The members of a collection, or else the geometry itself. */
  public static List<Geometry> members(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .toList();
  }

  /** The name of its class in Simple Features. */
  public static String type(Geometry geometry) {
    return geometry.getUserData() instanceof String type ? type : geometry.getGeometryType();
  }
}
