package dev.mereo.entailment.internal.data;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.loader.DocumentLoaderOptions;
import com.apicatalog.jsonld.loader.FileLoader;
import com.apicatalog.jsonld.uri.UriUtils;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import jakarta.json.Json;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.StringReader;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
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

  private final String text;
  private final ErrorHandler errors;

  JsonLdDocument(String text, ErrorHandler errors) {
    this.text = text;
    this.errors = errors;
  }

  JsonLdOptions options() {
    JsonLdOptions options = new JsonLdOptions(this::loadLocalContext);
    options.setUriValidation(UriValidationPolicy.SchemeOnly);
    return options;
  }

  private Document loadLocalContext(URI uri, DocumentLoaderOptions options) throws JsonLdError {
    try {
      if ("file".equals(uri.getScheme())) {
        return new FileLoader().loadDocument(uri, options);
      }
      errors.fatal(
          "the JSON-LD context <" + uri + "> is not fetched; save it and refer to that file",
          -1,
          -1);
    } catch (JsonLdError e) {
      errors.fatal("cannot read the JSON-LD context <" + uri + ">: " + e.getMessage(), -1, -1);
    }
    throw new JsonLdError(JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED);
  }

  /** Reports a malformed value of {@code @id}, or of a term that an inline context makes an IRI. */
  void checkIris() {
    Set<String> iriKeys = new HashSet<>(Set.of("@id"));
    forEachString(
        (value, key, outerKey, line) -> {
          if (value.equals("@id") && !key.equals("@container")) {
            iriKeys.add(key.equals("@type") ? outerKey : key);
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

  private void forEachString(StringVisitor visitor) {
    Deque<String> outerKeys = new ArrayDeque<>();
    String key = "";
    try (JsonParser parser = Json.createParser(new StringReader(text))) {
      while (parser.hasNext()) {
        switch (parser.next()) {
          case KEY_NAME -> key = parser.getString();
          case START_OBJECT -> outerKeys.push(key);
          case END_OBJECT -> key = outerKeys.pop();
          case VALUE_STRING ->
              visitor.visit(
                  parser.getString(),
                  key,
                  outerKeys.isEmpty() ? "" : outerKeys.getFirst(),
                  parser.getLocation().getLineNumber());
          default -> {}
        }
      }
    } catch (JsonParsingException e) {
      errors.fatal(e.getMessage(), e.getLocation().getLineNumber(), -1);
    }
  }
}
