package dev.mereo.fuseki.internal;

import dev.mereo.MereoException;
import dev.mereo.RelateResult;
import dev.mereo.SpatialData;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.web.HttpSC;

/** Serves the answer of {@code mereo relate}. */
final class RelateRoute extends JsonRoute {
  RelateRoute() {
    super("a", "b");
  }

  @Override
  JsonResponse answer(SpatialData data, HttpAction action) {
    try {
      RelateResult result =
          data.relate(action.getRequestParameter("a"), action.getRequestParameter("b"));
      return JsonResponse.of(HttpSC.OK_200, result::writeJson);
    } catch (MereoException e) {
      return JsonResponse.error(HttpSC.NOT_FOUND_404, e);
    }
  }
}
