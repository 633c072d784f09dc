package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Shape;
import java.util.function.IntConsumer;
import org.apache.jena.graph.Node;

/** The places by number, with their names, kinds and shapes. */
public record Atlas(Terms terms, Places places) {
  public int size() {
    return terms.size();
  }

  /** The number of a node, or {@link Terms#NONE}. */
  public int find(Node node) {
    return terms.find(node);
  }

  public Node node(int place) {
    return terms.node(place);
  }

  public Kind kind(int place) {
    return places.kinds().of(place);
  }

  public boolean hasShape(int place) {
    return places.shapes().has(place);
  }

  public Shape shape(int place) {
    return places.shapes().of(place);
  }

  /** Where one place with a shape lies relative to another. */
  public Position position(int first, int second) {
    return places.shapes().position(first, second);
  }

  /** By how much two places with shapes fail to be in a relation. */
  public Misfit misfit(int first, Relation required, int second) {
    return places.shapes().misfit(first, required, second);
  }

  /** Visits the places with shapes whose envelopes meet that of the given one. */
  public void forEachNear(int place, IntConsumer visitor) {
    places.shapes().forEachNear(shape(place), /* withPoints= */ true, visitor);
  }

  /** The same, but it may leave out the single points, unless the given place is one. */
  public void forEachAround(int place, IntConsumer visitor) {
    places.shapes().forEachNear(shape(place), kind(place) == Kind.POINT, visitor);
  }

  /** Orders places by name. */
  public int compare(int first, int second) {
    return terms.compare(first, second);
  }
}
