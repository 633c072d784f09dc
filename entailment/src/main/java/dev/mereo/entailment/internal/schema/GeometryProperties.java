package dev.mereo.entailment.internal.schema;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.geometry.internal.io.Serialisation;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the predicates that give features their geometries, and geometries their literals. */
public final class GeometryProperties {
  private final List<Hierarchy.Branch> defaults = new ArrayList<>();
  private final Hierarchy.Branch plain;
  private final List<Hierarchy.Branch> derived = new ArrayList<>();
  private final Hierarchy.Branch anyFormat;
  private final Map<Serialisation, Hierarchy.Branch> formats = new EnumMap<>(Serialisation.class);
  private final IntSet links = new IntOpenHashSet();
  private final IntSet serialisations = new IntOpenHashSet();
  private boolean goBeyondRdfs;

  public GeometryProperties(PropertyHierarchy properties) {
    defaults.add(find(properties, "hasDefaultGeometry", links));
    defaults.add(find(properties, "defaultGeometry", links));
    plain = find(properties, "hasGeometry", links);
    derived.add(find(properties, "hasBoundingBox", links));
    derived.add(find(properties, "hasCentroid", links));
    anyFormat = find(properties, "hasSerialization", serialisations);
    for (Serialisation format : Serialisation.values()) {
      formats.put(format, find(properties, format.property(), serialisations));
    }
  }

  private Hierarchy.Branch find(PropertyHierarchy properties, String localName, IntSet all) {
    Hierarchy.Branch branch = properties.implyingGeo(localName);
    all.addAll(branch.terms());
    goBeyondRdfs |=
        branch.terms().size()
            > properties.below(TopologicalProperty.NAMESPACE + localName).terms().size();
    return branch;
  }

  public IntSet links() {
    return links;
  }

  public IntSet serialisations() {
    return serialisations;
  }

  /** Whether any counts only by OWL, or as a misspelling. */
  public boolean goBeyondRdfs() {
    return goBeyondRdfs;
  }

  /** What makes a predicate the link to a default geometry. */
  public Optional<Hierarchy.Branch> asDefault(int predicate) {
    return defaults.stream().filter(branch -> branch.terms().contains(predicate)).findFirst();
  }

  /**
   * The ontology puts bounding boxes and centroids below hasGeometry, but neither is the extent of
   * its feature.
   */
  public Optional<Hierarchy.Branch> asPlain(int predicate) {
    return Optional.of(plain)
        .filter(branch -> branch.terms().contains(predicate))
        .filter(unused -> derived.stream().noneMatch(other -> other.terms().contains(predicate)));
  }

  /** The format that a predicate among the serialisations stands for. */
  public Optional<Serialisation> format(int predicate) {
    return formats.entrySet().stream()
        .filter(entry -> entry.getValue().terms().contains(predicate))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The axioms that make a predicate one of the serialisations. */
  public IntList axioms(int predicate) {
    return format(predicate).map(formats::get).orElse(anyFormat).axioms(predicate);
  }

  /** The features that have a geometry, and the geometries that have a literal. */
  public IntStream subjects(TripleTable triples) {
    return IntStream.concat(
            triples.withPredicates(links, /* withLiteral= */ false).intStream(),
            triples.withPredicates(serialisations, /* withLiteral= */ true).intStream())
        .map(triples::subject);
  }
}
