package dev.mereo.geometry.internal;

import dev.mereo.calculus.internal.Kind;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.operation.relateng.RelateNG;

/**
 * A valid, non-empty geometry in a plane. Safe for concurrent use.
 *
 * <p>Points and regions are related and measured without JTS, so those from plain WKT hold only
 * numbers until their {@link #geometry} is asked for.
 */
public final class Shape {
  /** The geometry as its literal has it, which may be read only when it is asked for. */
  interface Source {
    Geometry geometry();

    Plane plane();
  }

  /** Below this many vertices, an index costs more than it saves. */
  private static final int LEAST_TO_PREPARE = 32;

  private static final AtomicLong SERIALS = new AtomicLong();

  private final long serial = SERIALS.getAndIncrement();
  private final Plane plane;
  private final Kind kind;
  private final int vertices;
  private final double west;
  private final double south;
  private final double east;
  private final double north;

  /** The area of a region, and otherwise the length. */
  private final double size;

  /** The geometry before repair, if it had one, or where the geometry can be had. */
  private final @Nullable Source written;

  private final boolean isRepaired;
  private volatile @Nullable Geometry geometry;
  private @Nullable RelateNG prepared;
  private @Nullable Shape inWgs84;
  private @Nullable String unplaceable;
  private @Nullable Boundable edges;
  private volatile @Nullable Rings rings;
  private volatile @Nullable Rings writtenRings;
  private volatile @Nullable KnownMisfits misfits;

  private Shape(
      Plane plane,
      Kind kind,
      int vertices,
      Envelope box,
      double size,
      @Nullable Source written,
      boolean isRepaired) {
    this.plane = plane;
    this.kind = kind;
    this.vertices = vertices;
    west = box.getMinX();
    south = box.getMinY();
    east = box.getMaxX();
    north = box.getMaxY();
    this.size = size;
    this.written = written;
    this.isRepaired = isRepaired;
  }

  /** Takes a valid geometry, and the one that it was repaired from, if any. */
  Shape(Geometry geometry, @Nullable Source beforeRepair, Plane plane) {
    this(
        plane,
        kindOf(geometry),
        geometry.getNumPoints(),
        geometry.getEnvelopeInternal(),
        geometry.getDimension() == 2 ? geometry.getArea() : geometry.getLength(),
        beforeRepair,
        beforeRepair != null);
    this.geometry = geometry;
  }

  Shape(Geometry geometry, Plane plane) {
    this(geometry, null, plane);
  }

  static Shape ofPoint(double x, double y, Source written) {
    return new Shape(written.plane(), Kind.POINT, 1, new Envelope(x, x, y, y), 0, written, false);
  }

  /** Takes valid polygons in three forms. */
  static Shape ofRegion(Linework linework, Rings rings, Source written) {
    Shape shape =
        new Shape(
            written.plane(),
            Kind.REGION,
            linework.size(),
            rings.envelope(),
            linework.area(),
            written,
            false);
    shape.rings = rings;
    return shape;
  }

  private static Kind kindOf(Geometry geometry) {
    if (geometry instanceof Puntal) {
      return geometry.getEnvelopeInternal().getDiameter() == 0 ? Kind.POINT : Kind.POINTS;
    }
    return geometry instanceof Lineal
        ? Kind.LINE
        : geometry instanceof Polygonal ? Kind.REGION : Kind.ANY;
  }

  /** {@link Kind#ANY} means a mixture of dimensions. */
  public Kind kind() {
    return kind;
  }

  /** The highest dimension of its parts. */
  public int dimension() {
    return kind == Kind.POINT ? 0 : kind == Kind.REGION ? 2 : geometry().getDimension();
  }

  public Plane plane() {
    return plane;
  }

  public boolean isSimple() {
    return geometry().isSimple();
  }

  /** In its plane, east first. The caller must not change it. */
  public Geometry geometry() {
    Geometry known = geometry;
    if (known == null) {
      known = Repair.flatten(Objects.requireNonNull(written).geometry());
      // JTS fills in the envelope on first use, which must not be left to concurrent callers.
      known.getEnvelopeInternal();
      geometry = known;
    }
    return known;
  }

  /** In its plane, east first. The caller may change it. */
  public Envelope envelope() {
    return new Envelope(west, east, south, north);
  }

  boolean envelopeMeets(Shape other) {
    return west <= other.east && south <= other.north && east >= other.west && north >= other.south;
  }

  /** The {@link org.locationtech.jts.geom.Location} of a point in this region. */
  int locate(Shape point) {
    return rings().locate(point.west, point.south);
  }

  /** The position of a point. */
  Coordinate position() {
    return new Coordinate(west, south);
  }

  /** The edges before repair, which may cross. */
  Rings writtenRings() {
    Rings known = isRepaired ? writtenRings : rings();
    if (known == null) {
      known = Rings.ofLinework(Objects.requireNonNull(written).geometry());
      writtenRings = known;
    }
    return known;
  }

  boolean isRepaired() {
    return isRepaired;
  }

  /** The area of a region, and otherwise the length. */
  double size() {
    return size;
  }

  int vertices() {
    return vertices;
  }

  boolean isSmall() {
    return vertices < LEAST_TO_PREPARE;
  }

  KnownMisfits misfits() {
    KnownMisfits known = misfits;
    if (known == null) {
      known = new KnownMisfits();
      misfits = known;
    }
    return known;
  }

  /**
   * The same shape in longitude and latitude.
   *
   * @throws BadGeometryException if its plane is unknown, or does not cover where it lies
   */
  public Shape inWgs84() {
    return plane.equals(Plane.WGS84) ? this : reprojected();
  }

  private synchronized Shape reprojected() {
    if (unplaceable != null) {
      throw new BadGeometryException(unplaceable);
    }
    if (inWgs84 == null) {
      plane.requireKnown();
      try {
        Geometry moved = Repair.validate(plane.toWgs84(geometry()));
        inWgs84 = new Shape(moved, Plane.WGS84);
      } catch (BadGeometryException | TopologyException e) {
        // A query would otherwise try again for every row.
        unplaceable = String.valueOf(e.getMessage());
        throw new BadGeometryException(unplaceable);
      }
    }
    return inWgs84;
  }

  /** The same shape in longitude and latitude, if it can be had. */
  public Optional<Shape> placed() {
    try {
      return plane.isKnown() ? Optional.of(inWgs84()) : Optional.empty();
    } catch (BadGeometryException e) {
      return Optional.empty();
    }
  }

  /** The root of a tree of its edges and points. */
  synchronized Boundable edges() {
    Boundable tree = edges != null ? edges : GeodesicDistance.tree(geometry());
    if (vertices >= LEAST_TO_PREPARE) {
      edges = tree;
    }
    return tree;
  }

  /** Its edges and points. Two threads may each make them. */
  Rings rings() {
    if (kind == Kind.POINT) {
      return Rings.ofPoint(west, south);
    }
    Rings known = rings;
    if (known == null) {
      known =
          kind == Kind.REGION
              ? Rings.ofRegion(Linework.of(geometry()))
              : Rings.ofLinework(geometry());
      rings = known;
    }
    return known;
  }

  /** A number that no other shape has. */
  long serial() {
    return serial;
  }

  /** Whether the two are in the same plane, or in known ones. */
  public boolean isComparableTo(Shape other) {
    return plane.equals(other.plane) || (plane.isKnown() && other.plane.isKnown());
  }

  /** This shape in the plane in which it is compared with the other. */
  Shape beside(Shape other) {
    if (!isComparableTo(other)) {
      throw new IllegalArgumentException(plane + " cannot be compared with " + other.plane);
    }
    return plane.equals(other.plane) ? this : inWgs84();
  }

  /** How this shape relates to a comparable one. */
  public Position relate(Shape other) {
    return Relating.of(beside(other), other.beside(this));
  }

  /** The DE-9IM matrix of this shape and a comparable one. */
  public IntersectionMatrix matrix(Shape other) {
    Shape a = beside(other);
    Shape b = other.beside(this);
    return Exteriors.correct(
        a.vertices >= b.vertices ? a.against(b.geometry()) : b.against(a.geometry()).transpose(),
        a,
        b);
  }

  /** As JTS has it, for a geometry in the same plane. */
  synchronized IntersectionMatrix against(Geometry smaller) {
    if (vertices < LEAST_TO_PREPARE) {
      return RelateNG.relate(geometry(), smaller);
    }
    if (prepared == null) {
      prepared = RelateNG.prepare(geometry());
    }
    return prepared.evaluate(smaller);
  }
}
