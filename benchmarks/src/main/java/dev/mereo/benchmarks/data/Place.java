package dev.mereo.benchmarks.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.locationtech.jts.geom.Coordinate;

/** A place of a {@link Gazetteer}. Its name, its class and the objects of links are local names. */
public record Place(
    String name, String type, Optional<String> label, List<Link> links, Optional<String> wkt) {
  /** A statement about a place, with a prefixed name for its property. */
  public record Link(String property, String object) {
    public static final String PARENT = "gn:parentFeature";
    public static final String COUNTRY = "gn:parentCountry";
    public static final String NEIGHBOUR = "gn:neighbour";

    public boolean isContainment() {
      return !property.equals(NEIGHBOUR);
    }

    public String asTurtle() {
      return property + " :" + object;
    }
  }

  public List<String> parents() {
    return links.stream().filter(Link::isContainment).map(Link::object).distinct().toList();
  }

  public List<String> objects(String property) {
    return links.stream().filter(link -> link.property.equals(property)).map(Link::object).toList();
  }

  public boolean isPoint() {
    return wkt.filter(text -> text.startsWith("POINT")).isPresent();
  }

  public Coordinate point() {
    String[] words = wkt.orElseThrow().split("[( )]+", -1);
    return new Coordinate(Double.parseDouble(words[1]), Double.parseDouble(words[2]));
  }

  public Place named(String other) {
    return new Place(other, type, label, links, wkt);
  }

  public Place with(List<Link> others) {
    return new Place(name, type, label, others, wkt);
  }

  public Place at(double x, double y) {
    String point = String.format(Locale.ROOT, "POINT(%.6f %.6f)", x, y);
    return new Place(name, type, label, links, Optional.of(point));
  }

  /** All but the subject of each triple that describes the place, leaving out its geometry. */
  public List<String> attributes() {
    List<String> all = new ArrayList<>(List.of("a :" + type));
    label.ifPresent(
        text -> all.add("rdfs:label " + NodeFmtLib.strNT(NodeFactory.createLiteralString(text))));
    links.forEach(link -> all.add(link.asTurtle()));
    return all;
  }

  /** The same for its geometry. */
  public Optional<String> geometry() {
    return wkt.map(text -> "geo:hasGeometry [ geo:asWKT \"" + text + "\"^^geo:wktLiteral ]");
  }

  public String asTurtle() {
    List<String> all = attributes();
    geometry().ifPresent(all::add);
    return ":" + name + " " + String.join(" ; ", all) + " .";
  }
}
