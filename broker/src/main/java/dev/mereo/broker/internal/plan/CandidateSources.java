package dev.mereo.broker.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Collects the sources whose prototypes help with some patterns, each by the one that fits best.
 */
final class CandidateSources {
  private record Offer(Prototype prototype, PrototypeMatch match) {}

  private final Map<CatalogueSource, Offer> best = new LinkedHashMap<>();

  private final List<Prototype> ruledOut = new ArrayList<>();

  /** A source that has all matches is not tested again. */
  void consider(Prototype prototype, Function<Prototype, PrototypeMatch> test) {
    Offer known = best.get(prototype.source());
    if (known == null || known.match() != PrototypeMatch.ALL) {
      PrototypeMatch match = test.apply(prototype);
      if (match == PrototypeMatch.APART) {
        ruledOut.add(prototype);
      }
      best.merge(
          prototype.source(),
          new Offer(prototype, match),
          (one, other) -> one.match().compareTo(other.match()) >= 0 ? one : other);
    }
  }

  List<Prototype> ruledOut() {
    return ruledOut;
  }

  boolean haveAll() {
    return best.values().stream().anyMatch(offer -> offer.match() == PrototypeMatch.ALL);
  }

  /** Those that help, with the reason in words. */
  Map<CatalogueSource, String> helping() {
    return where(
        PrototypeMatch::helps,
        offer ->
            "its query at %s has %s matches"
                .formatted(
                    offer.prototype().location(),
                    offer.match() == PrototypeMatch.ALL ? "all" : "some"));
  }

  /** Those that have the patterns, but only of other things, with the line that says so. */
  Map<CatalogueSource, String> apart() {
    return where(PrototypeMatch.APART::equals, offer -> offer.prototype().location());
  }

  private Map<CatalogueSource, String> where(
      Predicate<PrototypeMatch> test, Function<Offer, String> text) {
    Map<CatalogueSource, String> some = new LinkedHashMap<>();
    best.values().stream()
        .filter(offer -> test.test(offer.match()))
        .forEach(offer -> some.put(offer.prototype().source(), text.apply(offer)));
    return some;
  }
}
