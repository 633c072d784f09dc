package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.geometry.internal.ShapeIndex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * The places by number: those of a corpus, and any that were described since. A place that is
 * described anew gets a new number, and its old one is retired, so no number ever changes its kind
 * or shape. Immutable.
 */
public final class Atlas {
  private final Terms terms;
  private final Places places;
  private final int firstAdded;
  private final List<Site> added;
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final BitSet retired = new BitSet();
  private final IntList addedWithShapes = new IntArrayList();
  private final ShapeIndex addedShapes;

  public Atlas(Terms terms, Places places) {
    this(terms, places, List.of());
  }

  private Atlas(Terms terms, Places places, List<Site> added) {
    this.terms = terms;
    this.places = places;
    this.firstAdded = terms.size();
    this.added = added;
    for (int i = 0; i < added.size(); i++) {
      int earlier = find(added.get(i).node());
      if (earlier != Terms.NONE) {
        retired.set(earlier);
      }
      numbers.put(added.get(i).node(), firstAdded + i);
      if (added.get(i).shape().isPresent()) {
        addedWithShapes.add(firstAdded + i);
      }
    }
    addedShapes = new ShapeIndex(addedWithShapes.intStream().mapToObj(this::shape).toList());
  }

  /** An atlas in which the sites have the next numbers. */
  public Atlas with(List<Site> sites) {
    return sites.isEmpty()
        ? this
        : new Atlas(terms, places, Stream.concat(added.stream(), sites.stream()).toList());
  }

  public int size() {
    return firstAdded + added.size();
  }

  public int addedCount() {
    return added.size();
  }

  /** The number of a node, or {@link Terms#NONE}. */
  public int find(Node node) {
    Integer number = numbers.get(node);
    return number == null ? terms.find(node) : number;
  }

  public Node node(int place) {
    return place < firstAdded ? terms.node(place) : site(place).node();
  }

  public Site site(int place) {
    return place < firstAdded ? places.site(place) : added.get(place - firstAdded);
  }

  public Kind kind(int place) {
    return place < firstAdded ? places.kinds().of(place) : site(place).kind();
  }

  public boolean hasShape(int place) {
    return place < firstAdded ? places.shapes().has(place) : site(place).shape().isPresent();
  }

  public Shape shape(int place) {
    return place < firstAdded ? places.shapes().of(place) : site(place).shape().orElseThrow();
  }

  /** Where one place with a shape lies relative to another. */
  public Position position(int first, int second) {
    return first < firstAdded && second < firstAdded
        ? places.shapes().position(first, second)
        : shape(first).relate(shape(second));
  }

  /** By how much two places with shapes fail to be in a relation. */
  public Misfit misfit(int first, Relation required, int second) {
    return Misfit.of(shape(first), shape(second), position(first, second), required);
  }

  /** Visits the places with shapes whose envelopes meet that of the given one. */
  public void forEachNear(int place, IntConsumer visitor) {
    IntConsumer unlessRetired =
        other -> {
          if (!retired.get(other)) {
            visitor.accept(other);
          }
        };
    places.shapes().forEachNear(shape(place), unlessRetired);
    addedShapes
        .near(shape(place))
        .forEachRemaining(index -> unlessRetired.accept(addedWithShapes.getInt(index)));
  }

  /** Orders places by name. */
  public int compare(int first, int second) {
    return first < firstAdded && second < firstAdded
        ? terms.compare(first, second)
        : Terms.compare(node(first), node(second));
  }
}
