package dev.mereo.entailment.internal.api;

import dev.mereo.Options;
import dev.mereo.SpatialData;
import dev.mereo.entailment.internal.data.TripleFeed;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets Mereo's other modules make a {@link SpatialData} of triples that they have fetched, so that
 * no public signature has to name a {@link TripleFeed}.
 */
public final class SpatialDataAccess {
  private static volatile @Nullable Function<ReasonedInput, SpatialData> constructor;

  private SpatialDataAccess() {}

  /** {@link SpatialData} hands over its constructor as it is initialised. */
  public static void register(Function<ReasonedInput, SpatialData> given) {
    constructor = given;
  }

  /** As {@link ReasonedInput#read}. */
  public static SpatialData read(TripleFeed feed, List<String> names, Options options) {
    try {
      MethodHandles.lookup().ensureInitialized(SpatialData.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return Objects.requireNonNull(constructor).apply(ReasonedInput.read(feed, names, options));
  }
}
