package dev.mereo.cli;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.servers.GeoPackage;
import dev.mereo.servers.Postgis;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/**
 * The US counties and three made-up roads, in three parts: the states, and two sets of counties.
 */
final class SplitCounties {
  static final String US = "http://example.org/us/";

  static final String ROADS =
      """
      us:road1 a us:Road ; rdfs:label 'Road 1' ; geo:hasDefaultGeometry us:road1-geom .
      us:road1-geom geo:asWKT 'LINESTRING(-98.49 29.42, -97.74 30.27, -96.8 32.78)'^^geo:wktLiteral .
      us:road2 a us:Road ; rdfs:label 'Road 2' ; geo:hasDefaultGeometry us:road2-geom .
      us:road2-geom geo:asWKT 'LINESTRING(-75.65 39.4, -75.53 39.16, -75.45 38.7)'^^geo:wktLiteral .
      us:road3 a us:Road ; rdfs:label 'Road 3' ; geo:hasDefaultGeometry us:road3-geom .
      us:road3-geom geo:asWKT 'LINESTRING(-75.53 39.16, -76.61 39.29)'^^geo:wktLiteral .
      """;

  static final String PREFIXES = Workspace.PREFIXES + "@prefix us: <" + US + "> .\n";

  /** One row of a table of places. */
  record Place(String id, String kind, String label, String parent, Geometry geometry) {}

  final Graph whole = RDFParser.fromString(PREFIXES + ROADS, Lang.TURTLE).toGraph();
  final List<Graph> parts =
      Stream.generate(GraphMemFactory::createDefaultGraphSameTerm).limit(3).toList();

  SplitCounties() {
    RDFDataMgr.read(whole, "examples/us-counties/topology.ttl");
    RDFDataMgr.read(whole, "examples/us-counties/geometry.ttl");
    whole.find().forEach(triple -> parts.get(partOf(id(triple.getSubject()))).add(triple));
  }

  private static int partOf(String id) {
    return id.matches("nation.*|state.*") ? 0 : id.matches("county[0-2].*") ? 1 : 2;
  }

  private static String id(Node node) {
    return node.getURI().substring(US.length());
  }

  private Node value(Node subject, Node predicate) {
    return whole
        .find(subject, predicate, Node.ANY)
        .nextOptional()
        .map(Triple::getObject)
        .orElse(null);
  }

  private static Node geo(String name) {
    return NodeFactory.createURI(TopologicalProperty.NAMESPACE + name);
  }

  List<Place> places(int part) throws ParseException {
    WKTReader reader = new WKTReader(new GeometryFactory(new PrecisionModel(), 4326));
    reader.setFixStructure(true);
    List<Place> places = new ArrayList<>();
    for (Triple typing : parts.get(part).find(Node.ANY, RDF.Nodes.type, Node.ANY).toList()) {
      Node place = typing.getSubject();
      Node parent = value(place, geo("sfWithin"));
      places.add(
          new Place(
              id(place),
              id(typing.getObject()),
              value(place, RDFS.Nodes.label).getLiteralLexicalForm(),
              parent == null ? null : id(parent),
              reader.read(
                  value(value(place, geo("hasDefaultGeometry")), geo("asWKT"))
                      .getLiteralLexicalForm())));
    }
    return places;
  }

  String bordersAsSql(int part) {
    return parts.get(part).stream(Node.ANY, geo("sfTouches"), Node.ANY)
        .map(border -> "('%s', '%s')".formatted(id(border.getSubject()), id(border.getObject())))
        .collect(
            Collectors.joining(
                ",", "CREATE TABLE border (one TEXT, other TEXT); INSERT INTO border VALUES ", ""));
  }

  Path asGeoPackage(int part, Path file) throws Exception {
    try (GeoPackage database = new GeoPackage(file)) {
      database.run(bordersAsSql(part));
      for (String table : List.of("place", "road")) {
        database.addTable(table, "id TEXT, kind TEXT, label TEXT, parent TEXT", 4326);
      }
      for (Place place : places(part)) {
        database.add(
            place.kind().equals("Road") ? "road" : "place",
            place.geometry(),
            place.id(),
            place.kind(),
            place.label(),
            place.parent());
      }
    }
    return file;
  }

  String inPostgis(int part) throws Exception {
    String columns =
        " (id text PRIMARY KEY, kind text, label text, parent text, geom geometry(Geometry, 4326));";
    String url =
        Postgis.with(
            "CREATE TABLE place" + columns + "CREATE TABLE road" + columns + bordersAsSql(part));
    try (Connection connection = Postgis.connect(url);
        PreparedStatement row =
            connection.prepareStatement(
                "INSERT INTO place VALUES (?, ?, ?, ?, ST_GeomFromWKB(?, 4326))")) {
      for (Place place : places(part)) {
        List<Object> values =
            Arrays.asList(
                place.id(),
                place.kind(),
                place.label(),
                place.parent(),
                new WKBWriter().write(place.geometry()));
        for (int i = 0; i < values.size(); i++) {
          row.setObject(i + 1, values.get(i));
        }
        row.addBatch();
      }
      row.executeBatch();
      connection
          .createStatement()
          .execute(
              "INSERT INTO road SELECT * FROM place WHERE kind = 'Road'; DELETE FROM place WHERE kind = 'Road'; CREATE INDEX ON place USING gist (geom); ANALYZE place");
    }
    return url;
  }

  /** The mapping for a store, given by its class and properties. A WFS has no table of borders. */
  static String mapping(String store, boolean hasRoads) {
    StringBuilder text =
        new StringBuilder(
            PREFIXES
                + "@prefix rr: <http://www.w3.org/ns/r2rml#> . @prefix mereo: <urn:mereo:> .\n[] a "
                + store
                + " .\n");
    for (String table : hasRoads ? List.of("place", "road") : List.of("place")) {
      text.append(
          """
          [] rr:logicalTable [ rr:tableName "%1$s" ] ; rr:subjectMap [ rr:template "%2$s{id}" ] ;
            rr:predicateObjectMap
              [ rr:predicate <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> ; rr:objectMap [ rr:template "%2$s{kind}" ] ] ,
              [ rr:predicate rdfs:label ; rr:objectMap [ rr:column "label" ] ] ,
              [ rr:predicate geo:sfWithin ; rr:objectMap [ rr:template "%2$s{parent}" ] ] ,
              [ rr:predicate geo:hasDefaultGeometry ; rr:objectMap [ rr:template "%2$s{id}-geom" ] ] .
          [] rr:logicalTable [ rr:tableName "%1$s" ] ; rr:subjectMap [ rr:template "%2$s{id}-geom" ] ;
            rr:predicateObjectMap [ rr:predicate geo:asWKT ; rr:objectMap [ rr:column "geom" ] ] .
          """
              .formatted(table, US));
    }
    if (!store.contains("WFS")) {
      text.append(
          """
          [] rr:logicalTable [ rr:tableName "border" ] ; rr:subjectMap [ rr:template "%1$s{one}" ] ;
            rr:predicateObjectMap [ rr:predicate geo:sfTouches ; rr:objectMap [ rr:template "%1$s{other}" ] ] .
          """
              .formatted(US));
    }
    return text.toString();
  }
}
