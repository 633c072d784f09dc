package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Once;
import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.geometry.internal.ShapeIndex;
import dev.mereo.reasoner.internal.PersistentTable;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The places that have shapes, and how they lie. A feature and its geometry share one shape.
 *
 * <p>Single points have indexes of their own, so that a search for wholes need not meet them. A
 * change adds a small index, which is merged with the last one once it is as large (Bentley and
 * Saxe, 1980), and a shape that is gone is skipped.
 */
public final class Shapes {
  /** The shape of one geometry, and the places that have it. It is told by its identity. */
  private static final class Entry {
    final Shape shape;
    int[] places = IntArrays.EMPTY_ARRAY;

    Entry(Shape shape) {
      this.shape = shape;
    }
  }

  private record Layer(List<Entry> entries, Supplier<ShapeIndex> index) {
    static Layer of(List<Entry> entries) {
      return new Layer(
          entries, Once.of(() -> new ShapeIndex(entries.stream().map(e -> e.shape).toList())));
    }
  }

  private final PersistentTable<Entry> byPlace;
  private final BitSet places = new BitSet();
  private final List<Layer> points = new ArrayList<>();
  private final List<Layer> others = new ArrayList<>();
  private int count;

  Shapes() {
    byPlace = new PersistentTable<>();
  }

  private Shapes(Shapes original) {
    byPlace = original.byPlace.fork();
    places.or(original.places);
    points.addAll(original.points);
    others.addAll(original.others);
    count = original.count;
  }

  /** A fork without some places, which must include all that share their shapes. */
  Shapes without(IntSet some) {
    Shapes rest = new Shapes(this);
    for (int place : some) {
      Entry entry = byPlace.get(place);
      if (entry != null) {
        rest.count -= entry.places[0] == place ? 1 : 0;
        rest.byPlace.remove(place);
        rest.places.clear(place);
      }
    }
    return rest;
  }

  /** Adds places that have no shape so far, and share none with those that have. */
  void add(PersistentTable<Drawing> drawn) {
    PersistentTable<Entry> byGeometry = new PersistentTable<>();
    List<Entry> newPoints = new ArrayList<>();
    List<Entry> newOthers = new ArrayList<>();
    drawn.forEach(
        (drawing, place) -> {
          if (drawing.literal().shape().isPresent()) {
            Entry entry = byGeometry.get(drawing.geometry());
            if (entry == null) {
              entry = new Entry(drawing.literal().shape().get());
              byGeometry.put(drawing.geometry(), entry);
              (entry.shape.kind() == Kind.POINT ? newPoints : newOthers).add(entry);
              count++;
            }
            entry.places = Arrays.copyOf(entry.places, entry.places.length + 1);
            entry.places[entry.places.length - 1] = place;
            byPlace.put(place, entry);
            places.set(place);
          }
        });
    push(points, newPoints);
    push(others, newOthers);
  }

  private void push(List<Layer> layers, List<Entry> entries) {
    while (!layers.isEmpty() && layers.get(layers.size() - 1).entries().size() <= entries.size()) {
      layers.remove(layers.size() - 1).entries().stream()
          .filter(this::isPresent)
          .forEach(entries::add);
    }
    if (!entries.isEmpty()) {
      layers.add(Layer.of(entries));
    }
  }

  @SuppressWarnings("ReferenceEquality") // A place that is drawn anew may have an equal shape.
  private boolean isPresent(Entry entry) {
    return byPlace.get(entry.places[0]) == entry;
  }

  /** Builds now the indexes that the first search would. */
  public void prepare() {
    Stream.concat(points.stream(), others.stream())
        .forEach(layer -> layer.index().get().numbersNear(layer.entries().get(0).shape));
  }

  /** The number of distinct shapes. */
  public int count() {
    return count;
  }

  /** It must not be changed. */
  public BitSet places() {
    return places;
  }

  public boolean has(int place) {
    return places.get(place);
  }

  /** Where one place with a shape lies relative to another. */
  public Position position(int first, int second) {
    return of(first).relate(of(second));
  }

  /** By how much two places with shapes fail to be in a relation. */
  public Misfit misfit(int first, Relation required, int second) {
    return Misfit.of(of(first), of(second), position(first, second), required);
  }

  Shape of(int place) {
    return Objects.requireNonNull(byPlace.get(place)).shape;
  }

  public Optional<Shape> find(int place) {
    return has(place) ? Optional.of(of(place)) : Optional.empty();
  }

  /** Visits the places with shapes whose envelopes meet that of the given one. */
  void forEachNear(Shape probe, boolean withPoints, IntConsumer visitor) {
    search(others, probe, visitor);
    if (withPoints) {
      search(points, probe, visitor);
    }
  }

  private void search(List<Layer> layers, Shape probe, IntConsumer visitor) {
    for (Layer layer : layers) {
      PrimitiveIterator.OfInt near = layer.index().get().numbersNear(probe);
      while (near.hasNext()) {
        Entry entry = layer.entries().get(near.nextInt());
        if (isPresent(entry)) {
          for (int place : entry.places) {
            visitor.accept(place);
          }
        }
      }
    }
  }
}
