package dev.mereo.fuseki.internal;

import dev.mereo.CheckResult;
import dev.mereo.MereoException;
import dev.mereo.ReportFormat;
import dev.mereo.SpatialData;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.web.HttpSC;

/** Serves the report of {@code mereo check --no-repair}. */
final class CheckRoute extends JsonRoute {
  @Override
  JsonResponse answer(SpatialData data, HttpAction action) {
    try {
      CheckResult result = data.check();
      return JsonResponse.of(HttpSC.OK_200, out -> result.write(ReportFormat.JSON, out));
    } catch (MereoException e) {
      return JsonResponse.error(HttpSC.UNPROCESSABLE_ENTITY_422, e);
    }
  }
}
