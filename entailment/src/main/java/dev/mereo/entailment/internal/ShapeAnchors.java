package dev.mereo.entailment.internal;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.calculus.internal.Reading;
import dev.mereo.entailment.internal.places.Atlas;
import dev.mereo.geometry.internal.Position;
import dev.mereo.geometry.internal.Shape;
import dev.mereo.reasoner.internal.Anchors;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntConsumer;

/** The places with shapes as anchors of a network, in one reading. */
record ShapeAnchors(Atlas atlas, Reading reading, double tolerance, NearMisses nearMisses)
    implements Anchors {
  @Override
  public boolean isAnchored(int node) {
    return atlas.hasShape(node);
  }

  @Override
  public Relation between(int first, int second) {
    Position position = atlas.position(first, second);
    return reading.observe(
        position.base(), position.inclusion(), atlas.kind(first), atlas.kind(second));
  }

  @Override
  public boolean isQuick(int first, int second) {
    return atlas.kind(first) == Kind.POINT
        || atlas.kind(second) == Kind.POINT
        || !atlas.shape(first).envelope().intersects(atlas.shape(second).envelope());
  }

  @Override
  public void forEachNear(int node, IntConsumer visitor) {
    atlas.forEachNear(node, visitor);
  }

  @Override
  public void forEachAround(int node, IntConsumer visitor) {
    atlas.forEachAround(
        node,
        other -> {
          if (mayBePart(node, other)) {
            visitor.accept(other);
          }
        });
  }

  @Override
  public boolean mayBePart(int part, int whole) {
    if (atlas.kind(part) == Kind.POINT) {
      return true;
    }
    Shape inner = atlas.shape(part);
    Shape outer = atlas.shape(whole);
    return !outer.plane().equals(inner.plane()) || outer.envelope().covers(inner.envelope());
  }

  @Override
  public boolean tolerates(int first, Relation required, int second) {
    return tolerance > 0
        && atlas.misfit(first, reading.toShapes(required), second).isWithin(tolerance);
  }

  @Override
  public IntList overruled() {
    return nearMisses.places();
  }

  @Override
  public boolean hasOverruled() {
    return nearMisses.exist();
  }

  @Override
  public boolean areOverruled(int first, int second) {
    return nearMisses.between(first, second);
  }

  @Override
  public int compare(int first, int second) {
    return atlas.compare(first, second);
  }
}
