package dev.mereo.entailment.internal.files;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.loader.DocumentLoader;
import com.apicatalog.jsonld.loader.DocumentLoaderOptions;
import com.apicatalog.jsonld.loader.FileLoader;
import com.apicatalog.jsonld.loader.HttpLoader;
import com.apicatalog.jsonld.uri.UriUtils;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import com.fasterxml.jackson.core.JsonToken;
import dev.mereo.base.internal.UserAction;
import dev.mereo.rif.internal.fetch.ContextClient;
import dev.mereo.rif.internal.offline.RefusedContexts;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.riot.system.ErrorHandler;

/**
 * Guards the JSON-LD processor, which by default fetches contexts from the web, drops a node whose
 * IRI is malformed, and takes every malformed relative IRI for the base.
 */
final class JsonLdDocument {
  private interface StringVisitor {
    /** Receives a string, its key, and the key of the object that has that key. */
    void visit(String value, String key, String outerKey, long line);
  }

  private final InputFile input;
  private final ErrorHandler errors;
  private final Map<String, Long> linesOfContexts = new HashMap<>();

  JsonLdDocument(InputFile input, ErrorHandler errors) {
    this.input = input;
    this.errors = errors;
  }

  JsonLdOptions options() {
    JsonLdOptions options = new JsonLdOptions(this::loadContext);
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    return options;
  }

  private Document loadContext(URI uri, DocumentLoaderOptions options) throws JsonLdError {
    long line = linesOfContexts.getOrDefault(uri.toString(), -1L);
    try {
      return loader(uri, line).loadDocument(uri, options);
    } catch (JsonLdError e) {
      errors.fatal("cannot read the JSON-LD context <" + uri + ">: " + e.getMessage(), line, -1);
      throw e;
    }
  }

  private DocumentLoader loader(URI uri, long line) {
    // A file with a host is on another machine.
    if ("file".equals(uri.getScheme()) && uri.getAuthority() == null) {
      return new FileLoader();
    }
    if (input.options().fetchesContexts()) {
      return new HttpLoader(new ContextClient());
    }
    return new RefusedContexts(
        cause ->
            errors.fatal(
                cause + " or in a local file, or add " + UserAction.ALLOW_REMOTE_CONTEXTS.words(),
                line,
                -1));
  }

  /**
   * Reports what is out of bounds, and a malformed value of {@code @id} or of a term that an inline
   * context makes an IRI.
   */
  void check() throws IOException {
    Set<String> iriKeys = new HashSet<>(Set.of("@id"));
    forEachString(
        (value, key, outerKey, line) -> {
          if (value.equals("@id") && !key.equals("@container")) {
            iriKeys.add(key.equals("@type") ? outerKey : key);
          } else if (key.equals("@context") || key.equals("@import")) {
            linesOfContexts.putIfAbsent(value, line);
          }
        });
    forEachString(
        (value, key, outerKey, line) -> {
          boolean isChecked = !value.isEmpty() && !value.contains(":");
          if (iriKeys.contains(key)
              && (value.contains(" ") || (isChecked && UriUtils.create(value) == null))) {
            errors.fatal("\"" + value + "\" is not a valid IRI", line, -1);
          }
        });
  }

  private void forEachString(StringVisitor visitor) throws IOException {
    Deque<String> outerKeys = new ArrayDeque<>();
    String key = "";
    try (JsonText json = JsonText.strict(input)) {
      while (json.next() != JsonToken.NOT_AVAILABLE) {
        switch (json.token()) {
          case FIELD_NAME -> key = json.text();
          case START_OBJECT -> outerKeys.push(key);
          case END_OBJECT -> key = outerKeys.pop();
          case VALUE_STRING ->
              visitor.visit(
                  json.text(), key, outerKeys.isEmpty() ? "" : outerKeys.getFirst(), json.line());
          default -> {}
        }
        // The processor would stop after the first value, and pass over the rest.
        if (json.isAtTop() && json.next() != JsonToken.NOT_AVAILABLE) {
          throw json.error("a second JSON document starts here; put them all in one array");
        }
      }
    }
  }
}
