package dev.mereo.entailment.internal.places;

import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.geometry.internal.core.PlanarGeometry;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** Holds all that the networks know of one place, apart from its statements. */
public record PlaceDescription(
    Node node, DimensionType dimension, DimensionBasis basis, Optional<PlanarGeometry> geometry) {
  /** What a place's dimension rests on. */
  public enum DimensionBasis {
    /** A geometry or a declaration. */
    EVIDENCE,
    /** It is a region because nothing says otherwise. */
    PRESUMPTION,
    /** Its statements, or those of its neighbours, have a part in it. */
    STATEMENTS
  }

  /** A term of which the data says nothing. */
  public static PlaceDescription unknown(Node node) {
    return new PlaceDescription(
        node, DimensionType.REGION, DimensionBasis.PRESUMPTION, Optional.empty());
  }
}
