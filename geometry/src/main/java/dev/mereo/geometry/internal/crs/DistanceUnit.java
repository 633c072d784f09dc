package dev.mereo.geometry.internal.crs;

import java.util.OptionalDouble;

/** Describes the unit of a distance, as far as a search by distance needs it. */
public interface DistanceUnit {
  boolean isAngular();

  /** One unit in degrees if it is angular, and otherwise in metres. */
  double size();

  /** One unit in the coordinates of a CRS, if distances are measured in those. */
  OptionalDouble sizeIn(EastNorthCrs crs);
}
