package dev.mereo.entailment.internal.data;

import dev.mereo.Options;
import dev.mereo.rewrite.internal.functions.GeometryLiteralCache;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Holds the settings by which data is read.
 *
 * @param partitions the classes whose members share no interior, as IRIs or prefixed names
 * @param tolerance the share by which geometries may break a statement without a conflict
 */
public record ReasonerConfiguration(
    List<PredicateMapping> mappings,
    List<String> partitions,
    Set<Idiom> idioms,
    double tolerance,
    GeometryLiteralCache literals) {
  public static final double DEFAULT_TOLERANCE = Options.defaults().tolerance();

  /** A way to state topology or geometry other than GeoSPARQL's own. */
  public enum Idiom {
    KNOWN_VOCABULARIES,
    REIFICATION,
    LAT_LONG;

    /** Those for which the option is on. */
    public static Set<Idiom> of(boolean knownVocabularies, boolean reification, boolean latLong) {
      Set<Idiom> idioms = EnumSet.noneOf(Idiom.class);
      if (knownVocabularies) {
        idioms.add(KNOWN_VOCABULARIES);
      }
      if (reification) {
        idioms.add(REIFICATION);
      }
      if (latLong) {
        idioms.add(LAT_LONG);
      }
      return Collections.unmodifiableSet(idioms);
    }
  }

  /** With no partition, and the idioms that need no request. */
  public ReasonerConfiguration(
      List<PredicateMapping> mappings, double tolerance, GeometryLiteralCache literals) {
    this(mappings, List.of(), Set.of(Idiom.KNOWN_VOCABULARIES), tolerance, literals);
  }

  /** What some options say, with predicates and classes named as the user named them. */
  public static ReasonerConfiguration of(Options options) {
    return of(options, List::of);
  }

  /** The same, with each name replaced by those that a function gives for it. */
  public static ReasonerConfiguration of(Options options, Function<String, List<String>> expand) {
    return new ReasonerConfiguration(
        options.mappings().stream()
            .flatMap(
                mapping ->
                    expand.apply(mapping.predicate()).stream()
                        .map(
                            name ->
                                new PredicateMapping(
                                    name, OptionValues.constraint(mapping.meaning()))))
            .toList(),
        options.partitions().stream().flatMap(name -> expand.apply(name).stream()).toList(),
        Idiom.of(options.readsKnownVocabularies(), options.readsReified(), options.readsLatLong()),
        options.tolerance(),
        new GeometryLiteralCache());
  }

  public boolean reads(Idiom idiom) {
    return idioms.contains(idiom);
  }
}
