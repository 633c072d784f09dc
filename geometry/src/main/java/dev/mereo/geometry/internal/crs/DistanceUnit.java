package dev.mereo.geometry.internal.crs;

import java.util.OptionalDouble;

/** What a search by distance must know of the unit that the distance is in. */
public interface DistanceUnit {
  boolean isAngular();

  /** One unit in degrees if it is angular, and otherwise in metres. */
  double size();

  /** One unit in the coordinates of a plane, if distances are measured in those. */
  OptionalDouble sizeIn(EastNorthCrs crs);
}
