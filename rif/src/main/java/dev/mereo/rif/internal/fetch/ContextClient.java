package dev.mereo.rif.internal.fetch;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.http.HttpClient;
import com.apicatalog.jsonld.http.HttpResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient.Redirect;
import java.util.Collection;
import java.util.Optional;

/**
 * Fetches for the JSON-LD processor, whose own client limits neither a body's size nor its time.
 */
public final class ContextClient implements HttpClient {
  /** The processor follows redirects itself, since they change the base of a context. */
  @Override
  public HttpResponse send(URI address, String accept) throws JsonLdError {
    try {
      return new ContextResponse(
          BoundedFetch.of(address, accept, Redirect.NEVER, BoundedFetch.TIME_LIMIT));
    } catch (IOException e) {
      throw new JsonLdError(JsonLdErrorCode.LOADING_DOCUMENT_FAILED, e.getMessage(), e);
    }
  }

  private record ContextResponse(BoundedFetch.Fetched fetched) implements HttpResponse {
    @Override
    public int statusCode() {
      return fetched.response().statusCode();
    }

    @Override
    public InputStream body() {
      return new ByteArrayInputStream(fetched.body().toByteArray());
    }

    @Override
    public Collection<String> links() {
      return fetched.response().headers().allValues("link");
    }

    @Override
    public Optional<String> contentType() {
      return fetched.response().headers().firstValue("content-type");
    }

    @Override
    public Optional<String> location() {
      return fetched.response().headers().firstValue("location");
    }

    @Override
    public void close() {}
  }
}
