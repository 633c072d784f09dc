package dev.mereo.geometry.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Comparable shapes, numbered from zero, with a spatial index. Pairs are related on demand, and
 * only a fixed number of recent answers is kept. Safe for concurrent use.
 */
public final class Scene {
  private static final int CACHE_BITS = 16;

  private record Cached(int first, int second, Position position) {}

  /** The shapes of one plane by their own envelopes, and by those in longitude and latitude. */
  private record Layer(STRtree own, STRtree inWgs84) {}

  private final List<Shape> shapes;
  private final AtomicReferenceArray<@Nullable Cached> cache =
      new AtomicReferenceArray<>(1 << CACHE_BITS);
  private @Nullable Map<Plane, Layer> layers;

  public Scene(List<Shape> shapes) {
    this.shapes = List.copyOf(shapes);
  }

  public Shape shape(int index) {
    return shapes.get(index);
  }

  public Position relate(int first, int second) {
    int slot = ((first * 0x9E3779B9 + second) * 0x9E3779B9) >>> (Integer.SIZE - CACHE_BITS);
    Cached cached = cache.get(slot);
    if (cached == null || cached.first() != first || cached.second() != second) {
      cached = new Cached(first, second, shapes.get(first).relate(shapes.get(second)));
      cache.set(slot, cached);
    }
    return cached.position();
  }

  /** Visits the shapes whose envelopes meet that of the given one, which is among them. */
  public void forEachNear(int index, IntConsumer visitor) {
    Shape shape = shapes.get(index);
    layers()
        .forEach(
            (plane, layer) -> {
              boolean same = plane.equals(shape.plane());
              (same ? layer.own() : layer.inWgs84())
                  .query(
                      envelope(same ? shape : shape.inWgs84()),
                      item -> visitor.accept((Integer) item));
            });
  }

  private synchronized Map<Plane, Layer> layers() {
    if (layers == null) {
      Map<Plane, Layer> built = new HashMap<>();
      boolean mixed = shapes.stream().map(Shape::plane).distinct().count() > 1;
      for (int i = 0; i < shapes.size(); i++) {
        Shape shape = shapes.get(i);
        Layer layer =
            built.computeIfAbsent(shape.plane(), unused -> new Layer(new STRtree(), new STRtree()));
        layer.own().insert(envelope(shape), i);
        if (mixed) {
          layer.inWgs84().insert(envelope(shape.inWgs84()), i);
        }
      }
      for (Layer layer : built.values()) {
        layer.own().build();
        layer.inWgs84().build();
      }
      layers = built;
    }
    return layers;
  }

  private static Envelope envelope(Shape shape) {
    return shape.geometry().getEnvelopeInternal();
  }
}
