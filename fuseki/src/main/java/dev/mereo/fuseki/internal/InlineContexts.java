package dev.mereo.fuseki.internal;

import com.apicatalog.jsonld.JsonLdOptions;
import dev.mereo.rif.internal.offline.RefusedContexts;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import org.apache.jena.atlas.web.ContentType;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.ReaderRIOT;
import org.apache.jena.riot.ReaderRIOTFactory;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.util.Context;

/**
 * Reads JSON-LD without fetching any context. Fuseki gives its parsers no settings of a dataset, so
 * the thread of a request is marked instead.
 */
final class InlineContexts implements ReaderRIOT {
  private static final ThreadLocal<Boolean> IS_REQUIRED = ThreadLocal.withInitial(() -> false);

  private final ReaderRIOT reader;
  private final ErrorHandler errors;

  private InlineContexts(ReaderRIOT reader, ErrorHandler errors) {
    this.reader = reader;
    this.errors = errors;
  }

  static void register() {
    for (Lang syntax : List.of(Lang.JSONLD, Lang.JSONLD11)) {
      ReaderRIOTFactory usual = RDFParserRegistry.getFactory(syntax);
      RDFParserRegistry.registerLangQuads(
          syntax,
          (lang, profile) ->
              IS_REQUIRED.get()
                  ? new InlineContexts(usual.create(lang, profile), profile.getErrorHandler())
                  : usual.create(lang, profile));
    }
  }

  static void requiredDuring(Runnable request) {
    IS_REQUIRED.set(true);
    try {
      request.run();
    } finally {
      IS_REQUIRED.remove();
    }
  }

  @Override
  public void read(InputStream in, String base, ContentType type, StreamRDF out, Context context) {
    reader.read(in, base, type, out, offline(context));
  }

  @Override
  public void read(Reader in, String base, ContentType type, StreamRDF out, Context context) {
    reader.read(in, base, type, out, offline(context));
  }

  private Context offline(Context context) {
    JsonLdOptions options =
        new JsonLdOptions(new RefusedContexts(cause -> errors.fatal(cause, -1, -1)));
    return context.copy().set(LangJSONLD11.JSONLD_OPTIONS, options);
  }
}
