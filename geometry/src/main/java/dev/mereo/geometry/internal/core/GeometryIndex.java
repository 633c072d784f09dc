package dev.mereo.geometry.internal.core;

import dev.mereo.geometry.internal.crs.DistanceUnit;
import dev.mereo.geometry.internal.crs.EastNorthCrs;
import dev.mereo.geometry.internal.crs.Ellipsoid;
import dev.mereo.geometry.internal.edges.PackedRTree;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds geometries, numbered from zero, by their envelopes. A search looks at each geometry in the
 * CRS in which it would be compared with the probe, gives it at most once, and walks no further
 * than its iterator is advanced. Trees are built when first needed. Safe for concurrent use.
 */
public final class GeometryIndex {
  /** Covers the rounding of a distance, and of its conversion between units. */
  private static final double SLACK = 1e-9;

  private final List<PlanarGeometry> geometries;
  private final Map<EastNorthCrs, Layer> layers = new HashMap<>();

  public GeometryIndex(List<PlanarGeometry> geometries) {
    this.geometries = List.copyOf(geometries);
    for (PlanarGeometry geometry : this.geometries) {
      if (!layers.containsKey(geometry.crs())) {
        layers.put(geometry.crs(), new Layer(geometry.crs()));
      }
    }
  }

  /** Builds now the trees that a search of geometries in their own CRSs would. */
  public void prepare() {
    layers.values().forEach(Layer::own);
  }

  /** The comparable geometries whose envelopes meet that of the probe. */
  public Iterator<Integer> near(PlanarGeometry probe) {
    return numbersNear(probe);
  }

  /** The same without boxing. */
  public PrimitiveIterator.OfInt numbersNear(PlanarGeometry probe) {
    Layer own = layers.get(probe.crs());
    PackedRTree.Test test = meeting(probe.envelope());
    return own != null && layers.size() == 1
        ? own.own().search(test)
        : search(probe, Optional.of(test), GeometryIndex::meeting);
  }

  /** At least the geometries within a distance of the probe. */
  public PrimitiveIterator.OfInt within(PlanarGeometry probe, double distance, DistanceUnit unit) {
    if (!(distance >= 0) || !probe.crs().isKnown()) {
      return new Walks();
    }
    double reach = distance * (1 + SLACK);
    OptionalDouble scale = unit.sizeIn(probe.crs());
    return search(
        probe,
        scale.isPresent()
            ? Optional.of(around(probe.envelope(), reach * scale.getAsDouble()))
            : Optional.empty(),
        box ->
            unit.isAngular()
                ? around(box, reach * unit.size())
                : passing(Ellipsoid.around(box, reach * unit.size())));
  }

  private static PackedRTree.Test around(Envelope box, double distance) {
    Envelope wider = new Envelope(box);
    double magnitude = Math.abs(box.getMinX()) + Math.abs(box.getMinY()) + box.getDiameter();
    wider.expandBy(distance + SLACK * 1e-3 * (1 + magnitude));
    return meeting(wider);
  }

  private static PackedRTree.Test meeting(Envelope box) {
    return (west, south, east, north) ->
        west <= box.getMaxX()
            && south <= box.getMaxY()
            && east >= box.getMinX()
            && north >= box.getMinY();
  }

  private static PackedRTree.Test passing(Predicate<Envelope> test) {
    return (west, south, east, north) -> test.test(new Envelope(west, east, south, north));
  }

  /**
   * Searches every layer that the probe can be compared with.
   *
   * @param inOwnCrs the test for the probe's own layer, unless that too is searched in degrees
   * @param inDegrees gives the test for the others, from the probe's envelope in degrees
   */
  private PrimitiveIterator.OfInt search(
      PlanarGeometry probe,
      Optional<PackedRTree.Test> inOwnCrs,
      Function<Envelope, PackedRTree.Test> inDegrees) {
    Walks walks = new Walks();
    layers.forEach(
        (crs, layer) -> {
          if (crs.equals(probe.crs()) && inOwnCrs.isPresent()) {
            walks.left.add(layer.own().search(inOwnCrs.get()));
          } else if (crs.isKnown()) {
            probe
                .placed()
                .map(placed -> layer.inWgs84().search(inDegrees.apply(placed.envelope())))
                .ifPresent(walks.left::add);
          }
        });
    return walks;
  }

  /** The geometries of one CRS by their own envelopes, and by those in longitude and latitude. */
  private final class Layer {
    private final EastNorthCrs crs;
    private volatile @Nullable PackedRTree own;
    private @Nullable PackedRTree inWgs84;

    Layer(EastNorthCrs crs) {
      this.crs = crs;
    }

    PackedRTree own() {
      PackedRTree known = own;
      return known != null ? known : buildOwn();
    }

    private synchronized PackedRTree buildOwn() {
      PackedRTree known = own;
      if (known == null) {
        known = build(Optional::of);
        own = known;
      }
      return known;
    }

    /** A geometry that cannot be transformed to WGS 84 cannot be compared in degrees either. */
    synchronized PackedRTree inWgs84() {
      if (inWgs84 == null) {
        inWgs84 = crs.equals(EastNorthCrs.WGS84) ? own() : build(PlanarGeometry::placed);
      }
      return inWgs84;
    }

    private PackedRTree build(Function<PlanarGeometry, Optional<PlanarGeometry>> form) {
      int[] numbers = new int[geometries.size()];
      double[] sides = new double[4 * geometries.size()];
      int count = 0;
      for (int i = 0; i < geometries.size(); i++) {
        Optional<PlanarGeometry> geometry =
            geometries.get(i).crs().equals(crs) ? form.apply(geometries.get(i)) : Optional.empty();
        if (geometry.isPresent()) {
          Envelope box = geometry.get().envelope();
          sides[4 * count] = box.getMinX();
          sides[4 * count + 1] = box.getMinY();
          sides[4 * count + 2] = box.getMaxX();
          sides[4 * count + 3] = box.getMaxY();
          numbers[count++] = i;
        }
      }
      return new PackedRTree(count, numbers, sides);
    }
  }

  /** The searches of several trees, one after the other. */
  private static final class Walks implements PrimitiveIterator.OfInt {
    final Queue<PrimitiveIterator.OfInt> left = new ArrayDeque<>();

    @Override
    public boolean hasNext() {
      while (!left.isEmpty() && !left.element().hasNext()) {
        left.remove();
      }
      return !left.isEmpty();
    }

    @Override
    public int nextInt() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return left.element().nextInt();
    }
  }
}
