package dev.mereo.geometry.internal;

import dev.mereo.calculus.internal.Kind;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.operation.relateng.RelateNG;

/** A valid, non-empty geometry in a plane. Safe for concurrent use. */
public final class Shape {
  /** Below this many vertices, an index costs more than it saves. */
  private static final int LEAST_TO_PREPARE = 32;

  private static final AtomicLong SERIALS = new AtomicLong();

  private final long serial = SERIALS.getAndIncrement();
  private final Geometry geometry;
  private final Geometry asWritten;
  private final Plane plane;
  private final Kind kind;
  private final int vertices;
  private @Nullable RelateNG prepared;
  private @Nullable Shape inWgs84;
  private @Nullable String unplaceable;
  private @Nullable Boundable edges;
  private volatile @Nullable Rings rings;
  private volatile @Nullable Rings writtenRings;
  private volatile @Nullable KnownMisfits misfits;
  private volatile double size = Double.NaN;

  Shape(Geometry geometry, Geometry asWritten, Plane plane) {
    this.asWritten = asWritten;
    this.geometry = geometry;
    this.plane = plane;
    this.kind = kindOf(geometry);
    this.vertices = geometry.getNumPoints();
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
    return geometry.getDimension();
  }

  public Plane plane() {
    return plane;
  }

  public boolean isSimple() {
    return geometry.isSimple();
  }

  /** In its plane, east first. The caller must not change it. */
  public Geometry geometry() {
    return geometry;
  }

  /** The edges before repair, which may cross. */
  @SuppressWarnings("ReferenceEquality") // Only a repair makes another object.
  Rings writtenRings() {
    Rings known = writtenRings;
    if (known == null) {
      known = asWritten == geometry ? rings() : Rings.ofLinework(asWritten);
      writtenRings = known;
    }
    return known;
  }

  /** The area of a region, and otherwise the length. */
  double size() {
    double known = size;
    if (Double.isNaN(known)) {
      known = dimension() == 2 ? geometry.getArea() : geometry.getLength();
      size = known;
    }
    return known;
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
  public synchronized Shape inWgs84() {
    if (plane.equals(Plane.WGS84)) {
      return this;
    }
    if (unplaceable != null) {
      throw new BadGeometryException(unplaceable);
    }
    if (inWgs84 == null) {
      plane.requireKnown();
      try {
        Geometry moved = Repair.validate(plane.toWgs84(geometry), new Draft());
        inWgs84 = new Shape(moved, moved, Plane.WGS84);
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
    Boundable tree = edges != null ? edges : GeodesicDistance.tree(geometry);
    if (vertices >= LEAST_TO_PREPARE) {
      edges = tree;
    }
    return tree;
  }

  /** Its edges and points. Two threads may each make them. */
  Rings rings() {
    Rings known = rings;
    if (known == null) {
      known = kind == Kind.REGION ? new Rings(geometry) : Rings.ofLinework(geometry);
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
        a.vertices >= b.vertices ? a.against(b.geometry) : b.against(a.geometry).transpose(), a, b);
  }

  /** As JTS has it, for a geometry in the same plane. */
  synchronized IntersectionMatrix against(Geometry smaller) {
    if (vertices < LEAST_TO_PREPARE) {
      return RelateNG.relate(geometry, smaller);
    }
    if (prepared == null) {
      prepared = RelateNG.prepare(geometry);
    }
    return prepared.evaluate(smaller);
  }
}
