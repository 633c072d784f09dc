package dev.mereo.benchmarks.sides;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.RDF;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

/**
 * The floor: the {@link FirstAnswer} of a loop that reads the shapes of one class with JTS, puts
 * them in a tree, and lists the pairs that touch.
 */
public final class JtsTouches {
  private static final String GEO = "http://www.opengis.net/ont/geosparql#";

  private JtsTouches() {}

  public static void main(String[] args) {
    FirstAnswer.print(args, JtsTouches::index);
  }

  private static Supplier<List<?>> index(Model data, String type) {
    List<Geometry> geometries =
        data.listSubjectsWithProperty(RDF.type, data.getResource(type))
            .mapWith(JtsTouches::geometry)
            .toList();
    STRtree tree = new STRtree();
    geometries.forEach(geometry -> tree.insert(geometry.getEnvelopeInternal(), geometry));
    tree.build();
    return () -> pairs(geometries, tree);
  }

  private static List<List<Node>> pairs(List<Geometry> geometries, STRtree tree) {
    List<List<Node>> pairs = new ArrayList<>();
    for (Geometry geometry : geometries) {
      RelateNG prepared = RelateNG.prepare(geometry);
      tree.query(
          geometry.getEnvelopeInternal(),
          other -> {
            if (prepared.evaluate((Geometry) other, RelatePredicate.touches())) {
              pairs.add(
                  List.of((Node) geometry.getUserData(), (Node) ((Geometry) other).getUserData()));
            }
          });
    }
    return pairs;
  }

  private static Geometry geometry(Resource feature) {
    Model data = feature.getModel();
    Resource geometry =
        feature.getPropertyResourceValue(data.getProperty(GEO + "hasDefaultGeometry"));
    try {
      Geometry planar =
          new WKTReader()
              .read(geometry.getRequiredProperty(data.getProperty(GEO + "asWKT")).getString());
      planar.setUserData(feature.asNode());
      return planar;
    } catch (ParseException e) {
      throw new IllegalArgumentException(feature + " has no valid shape", e);
    }
  }
}
