package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.core.TopologyError;
import java.util.function.IntConsumer;
import org.apache.jena.graph.Node;

/** Looks up the names, dimensions and geometries of places by number. */
public record SpatialObjectTable(TermDictionary terms, Places places) {
  public int size() {
    return terms.size();
  }

  /** The number of a node, or {@link TermDictionary#NONE}. */
  public int find(Node node) {
    return terms.find(node);
  }

  public Node node(int place) {
    return terms.node(place);
  }

  public DimensionType dimension(int place) {
    return places.dimensions().of(place);
  }

  public boolean hasGeometry(int place) {
    return places.geometries().has(place);
  }

  public PlanarGeometry geometry(int place) {
    return places.geometries().of(place);
  }

  /** Where one place with a geometry lies relative to another. */
  public TopologicalRelation topologicalRelation(int first, int second) {
    return places.geometries().topologicalRelation(first, second);
  }

  /** By how much two places with geometries fail to be in a relation. */
  public TopologyError topologyError(int first, Relation required, int second) {
    return places.geometries().topologyError(first, required, second);
  }

  /** Visits the places with geometries whose envelopes meet that of the given one. */
  public void forEachNear(int place, IntConsumer visitor) {
    places.geometries().forEachNear(geometry(place), /* withPoints= */ true, visitor);
  }

  /** The same, but it may leave out the single points, unless the given place is one. */
  public void forEachAround(int place, IntConsumer visitor) {
    places
        .geometries()
        .forEachNear(geometry(place), dimension(place) == DimensionType.POINT, visitor);
  }

  /** Orders places by name. */
  public int compare(int first, int second) {
    return terms.compare(first, second);
  }
}
