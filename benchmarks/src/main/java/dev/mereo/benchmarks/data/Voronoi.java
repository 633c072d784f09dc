package dev.mereo.benchmarks.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKTWriter;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * The Voronoi cells of random points. Each touches its neighbours and is within a district, which
 * is the union of the cells whose points lie in one square, and districts touch where their cells
 * do.
 */
public final class Voronoi implements Land {
  private static final Envelope AREA = new Envelope(0, 10, 0, 10);
  private static final int CELLS_PER_DISTRICT = 400;

  private final Map<Coordinate, Integer> sites = new HashMap<>();
  private final QuadEdgeSubdivision triangles;
  private final double districtSide;
  private final boolean isDrawn;

  /**
   * If it is drawn, each cell has its polygon and holds a village, and nothing else has a shape.
   */
  public Voronoi(int cells, boolean isDrawn) {
    this.isDrawn = isDrawn;
    districtSide = AREA.getWidth() / Math.ceil(Math.sqrt((double) cells / CELLS_PER_DISTRICT));
    Random random = new Random(1);
    while (sites.size() < cells) {
      Coordinate site =
          new Coordinate(random.nextDouble(AREA.getWidth()), random.nextDouble(AREA.getHeight()));
      sites.putIfAbsent(site, sites.size());
    }
    // Each point is found by a walk from the one before, so they are inserted in strips.
    double strip = AREA.getWidth() / Math.sqrt(cells);
    triangles = new QuadEdgeSubdivision(AREA, 0);
    IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(triangles);
    triangulator.forceConvex(false);
    sites.keySet().stream()
        .sorted(
            Comparator.<Coordinate>comparingInt(site -> (int) (site.x / strip))
                .thenComparingDouble(site -> site.y))
        .forEach(site -> triangulator.insertSite(new Vertex(site)));
  }

  private String cell(Coordinate site) {
    return "cell" + sites.get(site);
  }

  private String district(Coordinate site) {
    return "district" + (int) (site.x / districtSide) + "_" + (int) (site.y / districtSide);
  }

  @Override
  public void forEachFact(Consumer<GeneratedStatement> sink) {
    Set<GeneratedStatement> facts = new LinkedHashSet<>();
    for (Object each : triangles.getPrimaryEdges(false)) {
      Coordinate first = ((QuadEdge) each).orig().getCoordinate();
      Coordinate second = ((QuadEdge) each).dest().getCoordinate();
      facts.add(new GeneratedStatement(cell(first), "sfTouches", cell(second)));
      if (!district(first).equals(district(second))) {
        facts.add(new GeneratedStatement(district(first), "sfTouches", district(second)));
      }
      for (Coordinate site : List.of(first, second)) {
        facts.add(new GeneratedStatement(cell(site), "sfWithin", district(site)));
        if (isDrawn) {
          facts.add(new GeneratedStatement("village" + sites.get(site), "sfWithin", cell(site)));
        }
      }
    }
    facts.forEach(sink);
  }

  /** The outer cells run far beyond the area, so the plane is one in metres. */
  @Override
  public Stream<String> descriptions() {
    List<?> polygons =
        isDrawn ? triangles.getVoronoiCellPolygons(new GeometryFactory()) : List.of();
    WKTWriter writer = new WKTWriter();
    return polygons.stream()
        .map(Geometry.class::cast)
        .map(
            polygon ->
                ":%s geo:hasGeometry :%1$s-shape . :%1$s-shape geo:asWKT \"<http://www.opengis.net/def/crs/EPSG/0/3857> %s\"^^geo:wktLiteral ."
                    .formatted(cell((Coordinate) polygon.getUserData()), writer.write(polygon)));
  }
}
