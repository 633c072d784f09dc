package dev.mereo.fuseki.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.entailment.internal.output.JsonReport;
import dev.mereo.entailment.internal.server.RefusedUpdate;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.ServletOps;
import org.apache.jena.riot.WebContent;
import org.apache.jena.web.HttpSC;

/**
 * Holds a response that is complete before any of it is sent, so that its status is always true.
 */
record JsonResponse(int status, ByteArrayOutputStream body) {
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  static JsonResponse of(int status, Content content) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try (Writer out = new BufferedWriter(new OutputStreamWriter(body, UTF_8))) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new RuntimeIOException(e);
    }
    return new JsonResponse(status, body);
  }

  static JsonResponse error(int status, String message) {
    return of(status, out -> new JsonReport(out).error(message));
  }

  static JsonResponse error(int status, Throwable failure) {
    return error(status, String.valueOf(failure.getMessage()));
  }

  static JsonResponse refusal(RefusedUpdate refusal) {
    return of(
        HttpSC.CONFLICT_409,
        out ->
            new JsonReport(out).refusal(String.valueOf(refusal.getMessage()), refusal.conflicts()));
  }

  void send(HttpAction action) {
    action.setResponseStatus(status);
    action.setResponseContentType(WebContent.contentTypeJSON);
    action.setResponseContentLength(body.size());
    ServletOps.setNoCache(action);
    try {
      body.writeTo(action.getResponseOutputStream());
    } catch (IOException e) {
      throw new RuntimeIOException(e);
    }
  }
}
