package dev.mereo.rif.internal.offline;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.loader.DocumentLoader;
import com.apicatalog.jsonld.loader.DocumentLoaderOptions;
import java.net.URI;
import java.util.function.Consumer;

/**
 * Refuses to load any JSON-LD context.
 *
 * @param report is told why, because the processor rewords what a loader throws
 */
public record RefusedContexts(Consumer<String> report) implements DocumentLoader {
  @Override
  public Document loadDocument(URI uri, DocumentLoaderOptions options) throws JsonLdError {
    String cause = "the JSON-LD context <" + uri + "> is not fetched; put it in the document";
    report.accept(cause);
    throw new JsonLdError(JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED, cause);
  }
}
