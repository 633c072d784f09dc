package dev.mereo.fuseki.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.MereoException;
import dev.mereo.entailment.internal.server.RefusedUpdate;
import dev.mereo.entailment.internal.server.ServedDataset;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.fuseki.servlets.ActionService;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.ServletOps;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryDeniedException;
import org.apache.jena.shared.OperationDeniedException;
import org.apache.jena.web.HttpSC;
import org.jspecify.annotations.Nullable;

/**
 * Wraps one of Fuseki's own operations. On a reasoned dataset it reports the failures that Fuseki
 * would give as an internal error or, from a Graph Store DELETE, not at all.
 */
final class StandardOperation extends ActionService {
  private final ActionService standard;

  StandardOperation(ActionService standard) {
    this.standard = standard;
  }

  @Override
  public void process(HttpAction action) {
    if (!(action.getDataset() instanceof ServedDataset)) {
      standard.process(action);
    } else if (action.getContext().isTrue(RequestLimits.FORBIDS_LOAD)) {
      InlineContexts.requiredDuring(() -> execute(action));
    } else {
      execute(action);
    }
  }

  @Override
  public void validate(HttpAction action) {
    standard.validate(action);
  }

  @Override
  public void execute(HttpAction action) {
    WatchedAction watched = new WatchedAction(action);
    RuntimeException failure = null;
    try {
      standard.process(watched);
    } catch (RuntimeException e) {
      failure = e;
    } catch (OutOfMemoryError e) {
      failure = new ActionErrorException(HttpSC.INTERNAL_SERVER_ERROR_500, null, e);
    }
    if (watched.failedCommit != null) {
      report(watched.failedCommit, action);
    } else if (failure != null) {
      report(failure, action);
    }
  }

  private static void report(RuntimeException failure, HttpAction action) {
    Throwable cause = failure instanceof ActionErrorException ? failure.getCause() : failure;
    Optional<String> shortage = MemoryShortage.behind(failure);
    if (shortage.isPresent() && !action.getResponse().isCommitted()) {
      sendText(HttpSC.INTERNAL_SERVER_ERROR_500, shortage.get(), action);
    } else if (cause instanceof RefusedUpdate refusal) {
      JsonResponse.refusal(refusal).send(action);
    } else if (cause instanceof MereoException && !action.getResponse().isCommitted()) {
      action.getResponse().resetBuffer();
      JsonResponse.error(HttpSC.INTERNAL_SERVER_ERROR_500, cause).send(action);
    } else if (cause instanceof QueryDeniedException denial) {
      throw String.valueOf(denial.getMessage()).startsWith("SERVICE")
          ? new QueryDeniedException(
              "SERVICE is off for this dataset; --allow-service, or mereo:allowService in a configuration, allows it")
          : denial;
    } else if (cause instanceof QueryCancelledException || cause instanceof CancellationException) {
      throw new QueryCancelledException();
    } else if (failure instanceof ActionErrorException error
        && cause == null
        && error.getMessage() != null
        && !action.getResponse().isCommitted()) {
      sendText(error.getRC(), error.getMessage(), action);
    } else {
      throw failure;
    }
  }

  /** Fuseki takes a message's characters for its bytes, and so loses one that names Zürich. */
  private static void sendText(int status, String message, HttpAction action) {
    action.getResponse().resetBuffer();
    action.setResponseStatus(status);
    action.setResponseContentType("text/plain;charset=utf-8");
    ServletOps.setNoCache(action);
    try {
      action.getResponseOutputStream().write((message.stripTrailing() + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw new RuntimeIOException(e);
    }
  }

  /** The same request, which remembers why its commit failed. */
  private static final class WatchedAction extends HttpAction {
    private @Nullable RuntimeException failedCommit;

    WatchedAction(HttpAction action) {
      super(action.id, action.log, action.category, action.getRequest(), action.getResponse());
      setRequest(action.getDataAccessPoint(), action.getDataService());
      setEndpoint(action.getEndpoint());
    }

    @Override
    public void commit() {
      try {
        super.commit();
      } catch (RuntimeException e) {
        failedCommit = e;
        // After this one exception, no operation of Fuseki's sends a response.
        throw new OperationDeniedException(e);
      }
    }
  }
}
