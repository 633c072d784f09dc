package dev.mereo.sources.internal.rdf;

import dev.mereo.entailment.internal.files.FetchedDocument;
import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.http.HttpCall;
import dev.mereo.sources.internal.http.HttpReply;
import dev.mereo.sources.internal.http.HttpSource;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds out what is at an address, or checks that it is what the user says. */
public final class SourceDiscovery {
  /** A page of fragments is no larger, and a dump that is need not be searched for controls. */
  private static final int LARGEST_PAGE = 16 << 20;

  private static final int LARGEST_VERDICT = 1 << 14;

  private static final Pattern FILE_NAME =
      Pattern.compile("(?i).*\\.(ttl|n3|trig|nt|nq|rdf|owl|jsonld|trix|geojson|csv|tsv|gz|bz2)");
  private static final Pattern VERDICT =
      Pattern.compile("(?s).*(\"boolean\"\\s*:|<boolean>|\"bindings\"\\s*:|<results\\b).*");
  private static final Pattern SERVICE_DESCRIPTION =
      Pattern.compile(
          "(?s).*/ns/sparql-service-description#.*\\b(supportedLanguage|resultFormat)\\b.*");
  private static final Pattern FEATURE_SERVICE =
      Pattern.compile("(?s).*<(\\w+:)?(WFS_Capabilities|(Service)?ExceptionReport)\\b.*");

  private final HttpSource http;
  private final Consumer<FetchedDocument> dumps;
  private final Consumer<RemoteSource> sources;

  /** What is found goes to one of the two. */
  public SourceDiscovery(
      HttpSource http, Consumer<FetchedDocument> dumps, Consumer<RemoteSource> sources) {
    this.http = http;
    this.dumps = dumps;
    this.sources = sources;
  }

  public void endpoint() {
    sources.accept(new SparqlEndpoint(http));
  }

  public void fragments() {
    if (!openFragments(http.fetch(document()))) {
      throw http.failure(
          "it has no hydra:search form for triple patterns, so it serves no fragments");
    }
  }

  public void dump() {
    keep(http.fetch(document()));
  }

  /** A query comes first, because a plain GET of some endpoints gives all their data. */
  public void any() {
    Optional<HttpReply> refusal = Optional.empty();
    if (!FILE_NAME.matcher(http.address().getPath()).matches()) {
      HttpReply reply = http.send(EndpointQueries.call(http, "ASK {}").upTo(LARGEST_VERDICT));
      if (reply.isSuccess()
          && EndpointQueries.formatOf(reply).isPresent()
          && VERDICT.matcher(reply.head(LARGEST_VERDICT)).matches()) {
        endpoint();
        return;
      }
      if (reply.status() >= 500) {
        http.require(reply);
      }
      refusal = Optional.of(reply).filter(some -> !some.isSuccess());
    }
    HttpReply reply = http.send(document());
    String head = reply.head(LARGEST_VERDICT);
    if (FEATURE_SERVICE.matcher(head).matches()) {
      throw http.failure("this is an OGC service; give a mapping file that names it");
    }
    http.require(reply);
    if (refusal.isPresent() && SERVICE_DESCRIPTION.matcher(head).matches()) {
      http.require(refusal.get());
    }
    if (!hasForm(reply) || !openFragments(reply)) {
      keep(reply);
    }
  }

  private static boolean hasForm(HttpReply reply) {
    String text = reply.body().size() > LARGEST_PAGE ? "" : reply.head(LARGEST_PAGE);
    return text.contains(FragmentPage.HYDRA)
        && text.contains("search")
        && text.contains("template");
  }

  private HttpCall document() {
    return HttpCall.get(http.address(), FragmentPage.ACCEPT);
  }

  private boolean openFragments(HttpReply reply) {
    FragmentPage entry = FragmentPage.read(http, reply);
    Optional<FragmentForm> form = FragmentForm.in(entry.controls());
    form.ifPresent(found -> sources.accept(new FragmentSource(http, entry, found)));
    return form.isPresent();
  }

  private void keep(HttpReply reply) {
    dumps.accept(
        new FetchedDocument(
            http.name(),
            reply.address().toString().replaceFirst("[?#].*", ""),
            reply::open,
            http::redact));
  }
}
