package dev.mereo.entailment.internal.places;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.schema.GeometryProperties;
import dev.mereo.entailment.internal.schema.Hierarchy;
import dev.mereo.reasoner.internal.collect.PersistentTable;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/** Indexes the triples that give features their geometries. */
final class GeometryLinks {
  /**
   * One geometry of a feature.
   *
   * @param triples the link, and the axioms that make it one
   */
  record GeometryLink(int geometry, boolean isDefault, IntList triples) {}

  /** What a predicate makes of its objects. It has no axioms for a bounding box or a centroid. */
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

  private final PersistentTable<List<GeometryLink>> byFeature = new PersistentTable<>();
  private final PersistentTable<Integer> owners = new PersistentTable<>();

  GeometryLinks(EncodedGraph graph, GeometryProperties properties) {
    Int2ObjectMap<Use> uses = new Int2ObjectOpenHashMap<>();
    for (int triple : graph.groupedTriples(properties.links(), /* withLiteral= */ false)) {
      int feature = graph.triples().subject(triple);
      int predicate = graph.triples().predicate(triple);
      int geometry = graph.triples().object(triple);
      if (geometry != feature
          && (!owners.has(geometry) || graph.terms().compare(feature, owner(geometry)) < 0)) {
        owners.put(geometry, feature);
      }
      Use use = uses.computeIfAbsent(predicate, unused -> Use.of(predicate, properties));
      use.axioms()
          .ifPresent(
              axioms ->
                  add(
                      feature,
                      new GeometryLink(
                          geometry, use.isDefault(), SourcedLiteral.support(triple, axioms))));
    }
  }

  /** Links to the same geometry arrive together. One is kept, a default if there is one. */
  private void add(int feature, GeometryLink link) {
    if (!byFeature.has(feature)) {
      byFeature.put(feature, List.of(link));
      return;
    }
    List<GeometryLink> links =
        of(feature) instanceof ArrayList<GeometryLink> own ? own : new ArrayList<>(of(feature));
    byFeature.put(feature, links);
    int last = links.size() - 1;
    if (links.get(last).geometry() != link.geometry()) {
      links.add(link);
    } else if (link.isDefault() && !links.get(last).isDefault()) {
      links.set(last, link);
    }
  }

  /** Visits each feature that has geometries, with those. */
  void forEach(ObjIntConsumer<List<GeometryLink>> visitor) {
    byFeature.forEach(visitor);
  }

  /** The geometries of a feature, by name. */
  private List<GeometryLink> of(int feature) {
    return byFeature.getOrDefault(feature, List.of());
  }

  /** The first feature by name that has a geometry, or {@link TermDictionary#NONE}. */
  int owner(int geometry) {
    return owners.getOrDefault(geometry, TermDictionary.NONE);
  }
}
