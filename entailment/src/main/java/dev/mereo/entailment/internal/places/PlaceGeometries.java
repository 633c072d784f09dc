package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.LazyValue;
import dev.mereo.geometry.internal.core.GeometryIndex;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.core.TopologyError;
import dev.mereo.reasoner.internal.collect.PersistentTable;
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
 * Stores and indexes the geometries of places, and relates them. A feature and its geometry
 * resource share one entry.
 *
 * <p>Single points have indexes of their own, so that a search for wholes need not meet them. A
 * change adds a small index, which is merged with the last one once it is as large (Bentley and
 * Saxe, 1980), and a geometry that is gone is skipped.
 */
public final class PlaceGeometries {
  /** One geometry, and the places that have it. Entries are compared by identity. */
  private static final class Entry {
    final PlanarGeometry geometry;
    int[] places = IntArrays.EMPTY_ARRAY;

    Entry(PlanarGeometry geometry) {
      this.geometry = geometry;
    }
  }

  private record Layer(List<Entry> entries, Supplier<GeometryIndex> index) {
    static Layer of(List<Entry> entries) {
      return new Layer(
          entries,
          LazyValue.of(() -> new GeometryIndex(entries.stream().map(e -> e.geometry).toList())));
    }
  }

  private final PersistentTable<Entry> byPlace;
  private final BitSet places = new BitSet();
  private final List<Layer> points = new ArrayList<>();
  private final List<Layer> others = new ArrayList<>();
  private int count;

  PlaceGeometries() {
    byPlace = new PersistentTable<>();
  }

  private PlaceGeometries(PlaceGeometries original) {
    byPlace = original.byPlace.fork();
    places.or(original.places);
    points.addAll(original.points);
    others.addAll(original.others);
    count = original.count;
  }

  /** A fork without some places, which must include all that share their geometries. */
  PlaceGeometries without(IntSet some) {
    PlaceGeometries rest = new PlaceGeometries(this);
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

  /** Adds places that have no geometry so far, and share none with those that have. */
  void add(PersistentTable<SourcedLiteral> literalByPlace) {
    PersistentTable<Entry> byGeometry = new PersistentTable<>();
    List<Entry> newPoints = new ArrayList<>();
    List<Entry> newOthers = new ArrayList<>();
    literalByPlace.forEach(
        (literal, place) -> {
          if (literal.literal().planar().isPresent()) {
            Entry entry = byGeometry.get(literal.geometry());
            if (entry == null) {
              entry = new Entry(literal.literal().planar().get());
              byGeometry.put(literal.geometry(), entry);
              (entry.geometry.dimensionType() == DimensionType.POINT ? newPoints : newOthers)
                  .add(entry);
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

  @SuppressWarnings("ReferenceEquality") // A new literal may give an equal geometry.
  private boolean isPresent(Entry entry) {
    return byPlace.get(entry.places[0]) == entry;
  }

  /** Builds now the indexes that the first search would. */
  public void prepare() {
    Stream.concat(points.stream(), others.stream())
        .forEach(layer -> layer.index().get().numbersNear(layer.entries().get(0).geometry));
  }

  /** The number of distinct geometries. */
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

  /** Where one place with a geometry lies relative to another. */
  public TopologicalRelation topologicalRelation(int first, int second) {
    return of(first).relate(of(second));
  }

  /** By how much two places with geometries fail to be in a relation. */
  public TopologyError topologyError(int first, Relation required, int second) {
    return TopologyError.of(of(first), of(second), topologicalRelation(first, second), required);
  }

  PlanarGeometry of(int place) {
    return Objects.requireNonNull(byPlace.get(place)).geometry;
  }

  public Optional<PlanarGeometry> find(int place) {
    return has(place) ? Optional.of(of(place)) : Optional.empty();
  }

  /** Visits the places with geometries whose envelopes meet that of the given one. */
  void forEachNear(PlanarGeometry probe, boolean withPoints, IntConsumer visitor) {
    search(others, probe, visitor);
    if (withPoints) {
      search(points, probe, visitor);
    }
  }

  private void search(List<Layer> layers, PlanarGeometry probe, IntConsumer visitor) {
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
