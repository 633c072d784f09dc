package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.internal.Kind;
import dev.mereo.geometry.internal.Shape;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** All that the networks know of one place, apart from its statements. */
public record Site(Node node, Kind kind, Footing footing, Optional<Shape> shape) {
  /** What a place's kind rests on. */
  public enum Footing {
    /** A geometry or a declaration. */
    EVIDENCE,
    /** It is a region because nothing says otherwise. */
    PRESUMPTION,
    /** Its statements, or those of its neighbours, have a part in it. */
    STATEMENTS
  }

  /** A term of which the data says nothing. */
  public static Site unknown(Node node) {
    return new Site(node, Kind.REGION, Footing.PRESUMPTION, Optional.empty());
  }
}
