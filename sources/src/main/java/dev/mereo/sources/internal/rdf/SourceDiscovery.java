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

  private final HttpSource site;
  private final Consumer<FetchedDocument> dumps;
  private final Consumer<RemoteSource> sources;

  /** What is found goes to one of the two. */
  public SourceDiscovery(
      HttpSource site, Consumer<FetchedDocument> dumps, Consumer<RemoteSource> sources) {
    this.site = site;
    this.dumps = dumps;
    this.sources = sources;
  }

  public void endpoint() {
    sources.accept(new SparqlEndpoint(site));
  }

  public void fragments() {
    if (!openFragments(site.fetch(document()))) {
      throw site.failure(
          "it has no hydra:search form for triple patterns, so it serves no fragments");
    }
  }

  public void dump() {
    keep(site.fetch(document()));
  }

  /** A query comes first, because a plain GET of some endpoints gives all their data. */
  public void any() {
    Optional<HttpReply> refusal = Optional.empty();
    if (!FILE_NAME.matcher(site.address().getPath()).matches()) {
      HttpReply reply = site.send(EndpointQueries.call(site, "ASK {}").upTo(LARGEST_VERDICT));
      if (reply.isSuccess()
          && EndpointQueries.formatOf(reply).isPresent()
          && VERDICT.matcher(reply.head(LARGEST_VERDICT)).matches()) {
        endpoint();
        return;
      }
      if (reply.status() >= 500) {
        site.require(reply);
      }
      refusal = Optional.of(reply).filter(some -> !some.isSuccess());
    }
    HttpReply reply = site.send(document());
    String head = reply.head(LARGEST_VERDICT);
    if (FEATURE_SERVICE.matcher(head).matches()) {
      throw site.failure("this is an OGC service; give a mapping file that names it");
    }
    site.require(reply);
    if (refusal.isPresent() && SERVICE_DESCRIPTION.matcher(head).matches()) {
      site.require(refusal.get());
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
    return HttpCall.get(site.address(), FragmentPage.ACCEPT);
  }

  private boolean openFragments(HttpReply reply) {
    FragmentPage entry = FragmentPage.read(site, reply);
    Optional<FragmentForm> form = FragmentForm.in(entry.controls());
    form.ifPresent(found -> sources.accept(new FragmentSource(site, entry, found)));
    return form.isPresent();
  }

  private void keep(HttpReply reply) {
    dumps.accept(
        new FetchedDocument(
            site.name(),
            reply.address().toString().replaceFirst("[?#].*", ""),
            reply::open,
            site::redact));
  }
}
