package dev.mereo.fuseki.internal;

import dev.mereo.Mereo;
import dev.mereo.MereoException;
import dev.mereo.RunControl;
import dev.mereo.SpatialData;
import dev.mereo.entailment.internal.server.ServedDataset;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.fuseki.servlets.ActionService;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.ServletOps;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.Timeouts;
import org.apache.jena.web.HttpSC;

/** Answers a GET request in JSON, from one snapshot of a reasoned dataset. */
abstract class JsonRoute extends ActionService {
  private static final String GRAPH = "graph";

  private final List<String> required;

  /** Takes the parameters that a request must give once each. */
  JsonRoute(String... required) {
    this.required = List.of(required);
  }

  abstract JsonResponse answer(SpatialData data, HttpAction action);

  @Override
  public final void process(HttpAction action) {
    try {
      executeLifecycle(action);
    } catch (ActionErrorException e) {
      JsonResponse.error(e.getRC(), e).send(action);
    }
  }

  @Override
  public final void validate(HttpAction action) {
    if (!List.of("GET", "HEAD").contains(action.getRequestMethod())) {
      action.setResponseHeader("Allow", "GET,HEAD");
      ServletOps.error(HttpSC.METHOD_NOT_ALLOWED_405, "use GET");
    }
    if (!(action.getDataset() instanceof ServedDataset)) {
      ServletOps.errorNotFound(action.getDatasetName() + " is not a mereo:ReasonedDataset");
    }
    for (String name : parameterNames(action)) {
      if (!name.equals(GRAPH) && !required.contains(name)) {
        ServletOps.errorBadRequest("unknown parameter '" + name + "'");
      }
    }
    for (String name : required) {
      List<String> values = values(action, name);
      if (values.size() != 1 || values.get(0).isBlank()) {
        ServletOps.errorBadRequest("the parameter '" + name + "' must be given once");
      }
    }
  }

  private static List<String> parameterNames(HttpAction action) {
    try {
      return List.copyOf(action.getRequestParameterMap().keySet());
    } catch (RuntimeException e) {
      throw new ActionErrorException(
          HttpSC.BAD_REQUEST_400, "the parameters are not percent-encoded UTF-8", null);
    }
  }

  private static List<String> values(HttpAction action, String name) {
    String[] values = action.getRequestParameterValues(name);
    return values == null ? List.of() : Arrays.asList(values);
  }

  @Override
  public final void execute(HttpAction action) {
    ServedDataset dataset = (ServedDataset) action.getDataset();
    JsonResponse response;
    action.beginRead();
    try {
      Model model = ModelFactory.createModelForGraph(dataset.merge(graphs(action)));
      RunControl control = timeLimit(action);
      response =
          dataset.frontend().during(() -> control.call(() -> answer(Mereo.read(model), action)));
    } catch (CancellationException e) {
      throw new ActionErrorException(HttpSC.SERVICE_UNAVAILABLE_503, "the request timed out", null);
    } catch (MereoException e) {
      throw new ActionErrorException(HttpSC.INTERNAL_SERVER_ERROR_500, e.getMessage(), null);
    } catch (OutOfMemoryError e) {
      response =
          JsonResponse.error(
              HttpSC.INTERNAL_SERVER_ERROR_500, MemoryShortage.behind(e).orElseThrow());
    } finally {
      action.endRead();
    }
    response.send(action);
  }

  private static List<Node> graphs(HttpAction action) {
    List<Node> names = values(action, GRAPH).stream().map(NodeFactory::createURI).toList();
    for (Node name : names) {
      if (!Quad.isDefaultGraph(name)
          && !Quad.isUnionGraph(name)
          && !action.getDataset().containsGraph(name)) {
        ServletOps.errorNotFound("no graph <" + name.getURI() + ">");
      }
    }
    return names;
  }

  /** The whole answer is its first result too, so the earlier of ARQ's two limits applies. */
  private static RunControl timeLimit(HttpAction action) {
    Timeouts.Timeout timeout = Timeouts.extractQueryTimeout(action.getContext());
    return LongStream.of(timeout.initialTimeoutMillis(), timeout.overallTimeoutMillis())
        .filter(millis -> millis > 0)
        .sorted()
        .mapToObj(millis -> RunControl.unlimited().withTimeLimit(Duration.ofMillis(millis)))
        .findFirst()
        .orElse(RunControl.unlimited());
  }
}
