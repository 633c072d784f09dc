package dev.mereo.sources.internal.rdf;

import dev.mereo.entailment.internal.files.Download;
import dev.mereo.sources.internal.Source;
import dev.mereo.sources.internal.http.Call;
import dev.mereo.sources.internal.http.Reply;
import dev.mereo.sources.internal.http.Website;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds out what is at an address, or checks that it is what the user says. */
public final class Discovery {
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

  private final Website site;
  private final Consumer<Download> dumps;
  private final Consumer<Source> sources;

  /** What is found goes to one of the two. */
  public Discovery(Website site, Consumer<Download> dumps, Consumer<Source> sources) {
    this.site = site;
    this.dumps = dumps;
    this.sources = sources;
  }

  public void endpoint() {
    sources.accept(new Endpoint(site));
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
    Optional<Reply> refusal = Optional.empty();
    if (!FILE_NAME.matcher(site.address().getPath()).matches()) {
      Reply reply = site.send(Solutions.call(site, "ASK {}").upTo(LARGEST_VERDICT));
      if (reply.isSuccess()
          && Solutions.formatOf(reply).isPresent()
          && VERDICT.matcher(reply.head(LARGEST_VERDICT)).matches()) {
        endpoint();
        return;
      }
      if (reply.status() >= 500) {
        site.require(reply);
      }
      refusal = Optional.of(reply).filter(some -> !some.isSuccess());
    }
    Reply reply = site.send(document());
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

  private static boolean hasForm(Reply reply) {
    String text = reply.body().size() > LARGEST_PAGE ? "" : reply.head(LARGEST_PAGE);
    return text.contains(Page.HYDRA) && text.contains("search") && text.contains("template");
  }

  private Call document() {
    return Call.get(site.address(), Page.ACCEPT);
  }

  private boolean openFragments(Reply reply) {
    Page entry = Page.read(site, reply);
    Optional<Form> form = Form.in(entry.controls());
    form.ifPresent(found -> sources.accept(new Fragments(site, entry, found)));
    return form.isPresent();
  }

  private void keep(Reply reply) {
    dumps.accept(
        new Download(
            site.name(),
            reply.address().toString().replaceFirst("[?#].*", ""),
            reply::open,
            site::redact));
  }
}
