package dev.mereo.entailment.internal.places;

import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.entailment.internal.schema.Hierarchy;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The triples that give features their geometries. */
final class GeometryLinks {
  /**
   * One geometry of a feature.
   *
   * @param triples the link, and the axioms that make it one
   */
  record GeometryLink(int geometry, boolean isDefault, IntList triples) {}

  /** What a predicate makes of its objects. It has no axioms if they are no shapes. */
  private record Use(boolean isDefault, Optional<IntList> axioms) {
    static Use of(int predicate, GeometryProperties properties) {
      Optional<Hierarchy.Branch> asDefault = properties.asDefault(predicate);
      return new Use(
          asDefault.isPresent(),
          asDefault
              .or(() -> properties.asPlain(predicate))
              .map(branch -> branch.axioms(predicate)));
    }
  }

  private final Int2ObjectMap<List<GeometryLink>> byFeature;
  private final Int2IntMap owners;

  GeometryLinks(Corpus corpus, GeometryProperties properties) {
    IntList links = corpus.sortedTriples(properties.links(), /* withLiteral= */ false);
    byFeature = new Int2ObjectLinkedOpenHashMap<>(links.size());
    owners = new Int2IntOpenHashMap(links.size());
    owners.defaultReturnValue(Terms.NONE);
    Int2ObjectMap<Use> uses = new Int2ObjectOpenHashMap<>();
    for (int triple : links) {
      int feature = corpus.triples().subject(triple);
      int predicate = corpus.triples().predicate(triple);
      int geometry = corpus.triples().object(triple);
      if (geometry != feature) {
        owners.putIfAbsent(geometry, feature);
      }
      Use use = uses.computeIfAbsent(predicate, unused -> Use.of(predicate, properties));
      use.axioms()
          .ifPresent(
              axioms ->
                  add(
                      feature,
                      new GeometryLink(
                          geometry, use.isDefault(), Drawing.support(triple, axioms))));
    }
  }

  /** Links to the same geometry arrive together. One is kept, a default if there is one. */
  private void add(int feature, GeometryLink link) {
    List<GeometryLink> links = byFeature.computeIfAbsent(feature, unused -> new ArrayList<>(1));
    int last = links.size() - 1;
    if (last < 0 || links.get(last).geometry() != link.geometry()) {
      links.add(link);
    } else if (link.isDefault() && !links.get(last).isDefault()) {
      links.set(last, link);
    }
  }

  /** The features that have geometries, by name. */
  IntSet features() {
    return byFeature.keySet();
  }

  /** The geometries of a feature, by name. */
  List<GeometryLink> of(int feature) {
    return byFeature.getOrDefault(feature, List.of());
  }

  /** The first feature that has a geometry, or {@link Terms#NONE}. */
  int owner(int geometry) {
    return owners.get(geometry);
  }
}
