package dev.mereo.fuseki.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.ServletOps;
import org.apache.jena.riot.WebContent;

/** A response that is complete before any of it is sent, so that its status is always true. */
record JsonResponse(int status, ByteArrayOutputStream body) {
  interface Content {
    void writeTo(JsonReport report) throws IOException;
  }

  static JsonResponse of(int status, Content content) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try (Writer out = new BufferedWriter(new OutputStreamWriter(body, UTF_8))) {
      content.writeTo(new JsonReport(out));
    } catch (IOException e) {
      throw new RuntimeIOException(e);
    }
    return new JsonResponse(status, body);
  }

  static JsonResponse error(int status, String message) {
    return of(status, json -> json.error(message));
  }

  static JsonResponse error(int status, Throwable failure) {
    return error(status, String.valueOf(failure.getMessage()));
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
