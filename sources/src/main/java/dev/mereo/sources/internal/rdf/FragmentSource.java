package dev.mereo.sources.internal.rdf;

import dev.mereo.sources.internal.BlankNodes;
import dev.mereo.sources.internal.MatchCollector;
import dev.mereo.sources.internal.RemoteSource;
import dev.mereo.sources.internal.TermDomain;
import dev.mereo.sources.internal.TripleSelection;
import dev.mereo.sources.internal.http.HttpCall;
import dev.mereo.sources.internal.http.HttpSource;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/**
 * Reads a Triple Pattern Fragments interface. It takes one pattern a request, so for many terms it
 * weighs their requests against the pages of a wider fragment.
 *
 * <p>A count may be wrong, so only the links say where a fragment ends. Links that loop are an
 * error.
 */
final class FragmentSource extends RemoteSource {
  /** What a request costs beyond its triples, in bytes: the controls, the headers and the wait. */
  private static final long REQUEST_COST = 4_000;

  /** For fewer patterns it is not worth a page to learn what a wider fragment would cost. */
  private static final int MOST_UNWEIGHED = 24;

  private static final int LONGEST_LITERAL = 500;
  private static final int MOST_EMPTY_PAGES = 100;

  private final HttpSource http;
  private final FragmentForm form;
  private final BlankNodes blankNodes = new BlankNodes();

  /** First pages give the counts, and are not fetched again for their triples. */
  private final Map<Triple, FragmentPage> firstPages = new ConcurrentHashMap<>();

  /** The fragments that have a wildcard at both ends, once they have been read to the end. */
  private final Map<Triple, Graph> wholes = new ConcurrentHashMap<>();

  FragmentSource(HttpSource http, FragmentPage entry, FragmentForm form) {
    super(http.name());
    this.http = http;
    this.form = form;
    if (addressOf(Triple.ANY).equals(entry.address())) {
      firstPages.put(Triple.ANY, entry);
    }
    entry.prefixes().forEach(getPrefixMapping()::setNsPrefix);
    // Many servers bind it to W3C's older vocabulary, which would change what queries mean.
    getPrefixMapping().removeNsPrefix("geo");
  }

  @Override
  public Set<Node> evidentPredicates() {
    return first(Triple.ANY).data().stream()
        .map(Triple::getPredicate)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  protected boolean mayHave(Node term) {
    return blankNodes.admit(term);
  }

  @Override
  protected Set<Node> probe(List<Node> predicates) {
    Set<Node> used = new HashSet<>(evidentPredicates());
    List<Node> open = predicates.stream().filter(predicate -> !used.contains(predicate)).toList();
    List<Triple> patterns = open.stream().map(p -> Triple.create(Node.ANY, p, Node.ANY)).toList();
    if (isCheaper(Triple.ANY, patterns.size())) {
      Graph all = whole(Triple.ANY);
      patterns.stream().filter(all::contains).forEach(pattern -> used.add(pattern.getPredicate()));
    } else {
      http.forEach(patterns, this::first);
      patterns.stream()
          .filter(pattern -> size(first(pattern)) > 0)
          .forEach(pattern -> used.add(pattern.getPredicate()));
    }
    return used;
  }

  @Override
  protected long count(TripleSelection selection) {
    List<Triple> patterns = patterns(selection);
    if (patterns.size() > MOST_UNWEIGHED) {
      return patterns.size();
    }
    return http
        .forEach(
            patterns,
            pattern ->
                atHand(pattern)
                    .map(graph -> Iter.count(graph.find(pattern)))
                    .orElseGet(() -> size(first(pattern))))
        .stream()
        .mapToLong(Long::longValue)
        .sum();
  }

  /** The count is an estimate, and only the links say where a fragment ends. */
  private static long size(FragmentPage first) {
    return first.next().isEmpty()
        ? first.data().size()
        : Math.max(first.data().size() + 1L, first.count().orElse(Integer.MAX_VALUE));
  }

  private List<Triple> patterns(TripleSelection selection) {
    boolean hasUnsendable =
        !selection.objects().isAny()
            && selection.objects().nodes().stream()
                .anyMatch(
                    term ->
                        term.isTripleTerm()
                            || (term.isLiteral()
                                && term.getLiteralLexicalForm().length() > LONGEST_LITERAL));
    return (hasUnsendable ? selection.withObjects(TermDomain.ANY) : selection).patterns();
  }

  @Override
  protected void fetch(TripleSelection selection, MatchCollector matches) {
    Map<Node, List<Triple>> byPredicate =
        patterns(selection).stream()
            .collect(
                Collectors.groupingBy(
                    Triple::getPredicate, LinkedHashMap::new, Collectors.toList()));
    byPredicate.forEach(
        (predicate, patterns) -> {
          Triple wide = Triple.create(Node.ANY, predicate, Node.ANY);
          if (selection.limit() != TripleSelection.NO_LIMIT) {
            patterns.forEach(pattern -> read(pattern, matches::offer, matches::areEnough));
            return;
          }
          if (patterns.contains(wide)
              || (patterns.size() > MOST_UNWEIGHED && isCheaper(wide, patterns.size()))) {
            whole(wide);
          }
          http.forEach(patterns, this::all).forEach(triples -> triples.forEach(matches::offer));
        });
  }

  /** Whether all pages of a fragment cost less than so many requests for one triple each. */
  private boolean isCheaper(Triple wide, int requests) {
    if (atHand(wide).isPresent()) {
      return true;
    }
    FragmentPage first = first(wide);
    double perPage = Math.max(1, first.data().size());
    double laterPages = Math.ceil(size(first) / perPage) - 1;
    return laterPages * (REQUEST_COST + first.bytes())
        <= requests * (REQUEST_COST + first.bytes() / perPage);
  }

  private Optional<Graph> atHand(Triple pattern) {
    return Stream.of(Triple.ANY, Triple.create(Node.ANY, pattern.getPredicate(), Node.ANY))
        .map(wholes::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  private Graph whole(Triple wide) {
    return atHand(wide)
        .orElseGet(
            () -> {
              Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
              all(wide).forEach(graph::add);
              wholes.put(wide, graph);
              return graph;
            });
  }

  private List<Triple> all(Triple pattern) {
    List<Triple> triples = new ArrayList<>();
    read(pattern, triples::add, () -> false);
    return triples;
  }

  private void read(Triple pattern, Consumer<Triple> sink, BooleanSupplier isEnough) {
    Optional<Graph> known = atHand(pattern);
    if (isEnough.getAsBoolean() || known.isPresent()) {
      known.ifPresent(graph -> graph.find(pattern).forEach(sink));
      return;
    }
    Set<URI> visited = new HashSet<>();
    int emptyPages = 0;
    for (FragmentPage page = first(pattern); ; ) {
      page.data().stream().map(this::withBlankNodes).forEach(sink);
      Optional<String> link = page.next();
      if (link.isEmpty() || isEnough.getAsBoolean()) {
        return;
      }
      URI next = http.resolve(page.address(), link.get());
      emptyPages = page.data().isEmpty() ? emptyPages + 1 : 0;
      if (!visited.add(next) || emptyPages > MOST_EMPTY_PAGES) {
        throw http.failure("the pages of a fragment have no end, at " + next);
      }
      page = page(next);
    }
  }

  private FragmentPage first(Triple pattern) {
    FragmentPage page = firstPages.get(pattern);
    if (page == null) {
      page = page(addressOf(pattern));
      firstPages.put(pattern, page);
    }
    return page;
  }

  private FragmentPage page(URI address) {
    FragmentPage page =
        FragmentPage.read(http, http.fetch(HttpCall.get(address, FragmentPage.ACCEPT)));
    if (page.count().isEmpty() && page.next().isEmpty()) {
      throw http.failure(
          "the page at " + address + " has no count, so it is cut short or is no fragment");
    }
    return page;
  }

  private URI addressOf(Triple pattern) {
    UnaryOperator<Node> named =
        term -> blankNodes.nameOf(term).map(NodeFactory::createURI).orElse(term);
    Triple sent =
        Triple.create(
            named.apply(pattern.getSubject()),
            pattern.getPredicate(),
            named.apply(pattern.getObject()));
    return http.resolve(http.address(), form.expand(sent));
  }

  private Triple withBlankNodes(Triple triple) {
    return Triple.create(
        restore(triple.getSubject()), triple.getPredicate(), restore(triple.getObject()));
  }

  /** A server has to give its blank nodes IRIs, and marks them as RDF 1.1 says. */
  private Node restore(Node term) {
    if (term.isBlank()) {
      throw http.failure("a page has a blank node in its data, which no request can ask about");
    }
    boolean isMarked =
        term.isURI()
            && (term.getURI().startsWith("genid:")
                || term.getURI()
                    .startsWith(FragmentPage.origin(form.template()) + "/.well-known/genid/"));
    return isMarked ? blankNodes.named(term.getURI()) : term;
  }
}
