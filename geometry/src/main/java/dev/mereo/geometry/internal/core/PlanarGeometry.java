package dev.mereo.geometry.internal.core;

import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.edges.Linework;
import dev.mereo.geometry.internal.edges.PolygonBoundary;
import dev.mereo.geometry.internal.jts.BadGeometryException;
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
 * Holds a valid, non-empty geometry with its CRS, and relates it to others. Safe for concurrent
 * use.
 *
 * <p>Points and regions are related and measured without JTS, so those from plain WKT hold only
 * numbers until their {@link #jts} is asked for.
 */
public final class PlanarGeometry {
  /** Supplies the geometry as its literal has it, which may be read only when it is asked for. */
  public interface Source {
    Geometry jts();

    EastNorthCrs eastNorth();
  }

  /** Below this many vertices, an index costs more than it saves. */
  private static final int LEAST_TO_PREPARE = 32;

  private static final AtomicLong SERIALS = new AtomicLong();

  private final long serial = SERIALS.getAndIncrement();
  private final EastNorthCrs crs;
  private final DimensionType dimension;
  private final int vertices;
  private final double west;
  private final double south;
  private final double east;
  private final double north;

  /** The area of a region, and otherwise the length. */
  private final double size;

  /** The geometry before repair, if it had one, or where the geometry can be had. */
  private final @Nullable Source source;

  private final boolean isRepaired;
  private volatile @Nullable Geometry jts;
  private @Nullable RelateNG prepared;
  private @Nullable PlanarGeometry inWgs84;
  private @Nullable String unplaceable;
  private @Nullable Boundable edges;
  private volatile @Nullable PolygonBoundary rings;
  private volatile @Nullable PolygonBoundary unrepairedRings;
  private volatile @Nullable TopologyErrorCache topologyErrors;

  private PlanarGeometry(
      EastNorthCrs crs,
      DimensionType dimension,
      int vertices,
      Envelope box,
      double size,
      @Nullable Source source,
      boolean isRepaired) {
    this.crs = crs;
    this.dimension = dimension;
    this.vertices = vertices;
    west = box.getMinX();
    south = box.getMinY();
    east = box.getMaxX();
    north = box.getMaxY();
    this.size = size;
    this.source = source;
    this.isRepaired = isRepaired;
  }

  /** Takes a valid geometry, and the one that it was repaired from, if any. */
  public PlanarGeometry(Geometry jts, @Nullable Source beforeRepair, EastNorthCrs crs) {
    this(
        crs,
        dimensionOf(jts),
        jts.getNumPoints(),
        jts.getEnvelopeInternal(),
        jts.getDimension() == 2 ? jts.getArea() : jts.getLength(),
        beforeRepair,
        beforeRepair != null);
    this.jts = jts;
  }

  public PlanarGeometry(Geometry jts, EastNorthCrs crs) {
    this(jts, null, crs);
  }

  public static PlanarGeometry ofPoint(double x, double y, Source source) {
    return new PlanarGeometry(
        source.eastNorth(), DimensionType.POINT, 1, new Envelope(x, x, y, y), 0, source, false);
  }

  /** Takes the same valid polygons as linework, as a boundary and as parsed. */
  public static PlanarGeometry ofRegion(Linework linework, PolygonBoundary rings, Source source) {
    PlanarGeometry geometry =
        new PlanarGeometry(
            source.eastNorth(),
            DimensionType.REGION,
            linework.size(),
            rings.envelope(),
            linework.area(),
            source,
            false);
    geometry.rings = rings;
    return geometry;
  }

  private static DimensionType dimensionOf(Geometry jts) {
    if (jts instanceof Puntal) {
      return jts.getEnvelopeInternal().getDiameter() == 0
          ? DimensionType.POINT
          : DimensionType.POINTS;
    }
    return jts instanceof Lineal
        ? DimensionType.LINE
        : jts instanceof Polygonal ? DimensionType.REGION : DimensionType.ANY;
  }

  /** {@link DimensionType#ANY} means a mixture of dimensions. */
  public DimensionType dimensionType() {
    return dimension;
  }

  /** The highest dimension of its parts. */
  public int dimension() {
    return dimension == DimensionType.POINT
        ? 0
        : dimension == DimensionType.REGION ? 2 : jts().getDimension();
  }

  public EastNorthCrs crs() {
    return crs;
  }

  public boolean isSimple() {
    return jts().isSimple();
  }

  /** In its CRS, east first. The caller must not change it. */
  public Geometry jts() {
    Geometry known = jts;
    if (known == null) {
      known = GeometryRepair.flatten(Objects.requireNonNull(source).jts());
      // JTS fills in the envelope on first use, which must not be left to concurrent callers.
      known.getEnvelopeInternal();
      jts = known;
    }
    return known;
  }

  /** In its CRS, east first. The caller may change it. */
  public Envelope envelope() {
    return new Envelope(west, east, south, north);
  }

  boolean envelopeMeets(PlanarGeometry other) {
    return west <= other.east && south <= other.north && east >= other.west && north >= other.south;
  }

  /** The {@link org.locationtech.jts.geom.Location} of a point in this region. */
  int locate(PlanarGeometry point) {
    return rings().locate(point.west, point.south);
  }

  /** The position of a point. */
  public Coordinate position() {
    return new Coordinate(west, south);
  }

  /** The edges before repair, which may cross. */
  PolygonBoundary unrepairedRings() {
    PolygonBoundary known = isRepaired ? unrepairedRings : rings();
    if (known == null) {
      known = PolygonBoundary.ofLinework(Objects.requireNonNull(source).jts());
      unrepairedRings = known;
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

  TopologyErrorCache topologyErrors() {
    TopologyErrorCache known = topologyErrors;
    if (known == null) {
      known = new TopologyErrorCache();
      topologyErrors = known;
    }
    return known;
  }

  /**
   * The same geometry in longitude and latitude.
   *
   * @throws BadGeometryException if its CRS is unknown, or does not cover where it lies
   */
  public PlanarGeometry inWgs84() {
    return crs.equals(EastNorthCrs.WGS84) ? this : reprojected();
  }

  private synchronized PlanarGeometry reprojected() {
    if (unplaceable != null) {
      throw new BadGeometryException(unplaceable);
    }
    if (inWgs84 == null) {
      crs.requireKnown();
      try {
        Geometry moved = GeometryRepair.validate(crs.toWgs84(jts()));
        inWgs84 = new PlanarGeometry(moved, EastNorthCrs.WGS84);
      } catch (BadGeometryException | TopologyException e) {
        // A query would otherwise try again for every row.
        unplaceable = String.valueOf(e.getMessage());
        throw new BadGeometryException(unplaceable);
      }
    }
    return inWgs84;
  }

  /** The same geometry in longitude and latitude, if it can be had. */
  public Optional<PlanarGeometry> placed() {
    try {
      return crs.isKnown() ? Optional.of(inWgs84()) : Optional.empty();
    } catch (BadGeometryException e) {
      return Optional.empty();
    }
  }

  /** The root of a tree of its edges and points. */
  synchronized Boundable edges() {
    Boundable tree = edges != null ? edges : GeodesicDistance.tree(jts());
    if (vertices >= LEAST_TO_PREPARE) {
      edges = tree;
    }
    return tree;
  }

  /** Its edges and points. Two threads may each make them. */
  PolygonBoundary rings() {
    if (dimension == DimensionType.POINT) {
      return PolygonBoundary.ofPoint(west, south);
    }
    PolygonBoundary known = rings;
    if (known == null) {
      known =
          dimension == DimensionType.REGION
              ? PolygonBoundary.ofRegion(Linework.of(jts()))
              : PolygonBoundary.ofLinework(jts());
      rings = known;
    }
    return known;
  }

  /** A number that no other geometry has. */
  long serial() {
    return serial;
  }

  /** Whether the two are in the same CRS, or in known ones. */
  public boolean isComparableTo(PlanarGeometry other) {
    return crs.equals(other.crs) || (crs.isKnown() && other.crs.isKnown());
  }

  /** This geometry in the CRS in which it is compared with the other. */
  PlanarGeometry beside(PlanarGeometry other) {
    if (!isComparableTo(other)) {
      throw new IllegalArgumentException(crs + " cannot be compared with " + other.crs);
    }
    return crs.equals(other.crs) ? this : inWgs84();
  }

  /** How this geometry relates to a comparable one. */
  public TopologicalRelation relate(PlanarGeometry other) {
    return GeometryRelate.of(beside(other), other.beside(this));
  }

  /** The DE-9IM matrix of this geometry and a comparable one. */
  public IntersectionMatrix matrix(PlanarGeometry other) {
    PlanarGeometry a = beside(other);
    PlanarGeometry b = other.beside(this);
    return RelateMatrixCorrection.correct(
        a.vertices >= b.vertices ? a.against(b.jts()) : b.against(a.jts()).transpose(), a, b);
  }

  /** As JTS has it, for a geometry in the same CRS. */
  synchronized IntersectionMatrix against(Geometry smaller) {
    if (vertices < LEAST_TO_PREPARE) {
      return RelateNG.relate(jts(), smaller);
    }
    if (prepared == null) {
      prepared = RelateNG.prepare(jts());
    }
    return prepared.evaluate(smaller);
  }
}
