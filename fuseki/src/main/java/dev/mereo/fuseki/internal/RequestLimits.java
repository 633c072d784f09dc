package dev.mereo.fuseki.internal;

import java.time.Duration;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.Symbol;

/**
 * Limits what a request to a dataset may do.
 *
 * @param timeout zero to set none
 * @param allowsLoad whether LOAD, and a JSON-LD context in an upload, may fetch documents
 */
public record RequestLimits(Duration timeout, boolean allowsService, boolean allowsLoad) {
  static final Symbol FORBIDS_LOAD = Symbol.create(Plugin.NAMESPACE + "forbidsLoad");

  /** Sets these limits in the context of a dataset. */
  public void applyTo(Context context) {
    if (!timeout.isZero()) {
      // Fuseki reads this setting as text.
      String millis = Long.toString(timeout.toMillis());
      context.set(ARQ.queryTimeout, millis);
      context.set(ARQ.updateTimeout, millis);
    }
    context.set(ARQ.httpServiceAllowed, allowsService);
    context.set(FORBIDS_LOAD, !allowsLoad);
  }
}
