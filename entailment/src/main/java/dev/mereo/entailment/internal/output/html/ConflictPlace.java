package dev.mereo.entailment.internal.output.html;

import dev.mereo.geometry.internal.core.PlanarGeometry;
import java.util.Optional;

/**
 * Describes a place in one conflict.
 *
 * @param name its label, or else its term
 * @param term as Turtle would write it
 * @param position among the places of the conflict
 */
record ConflictPlace(String name, String term, Optional<PlanarGeometry> geometry, int position) {
  private static final int TONES = 6;

  /** The class that gives it one colour in the diagram, on the map and in the legend. */
  String tone() {
    return "tone-" + position % TONES;
  }
}
