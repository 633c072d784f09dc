package dev.mereo;

import dev.mereo.calculus.Relation;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.OptionValues;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.jspecify.annotations.Nullable;

/** How data is reasoned over. Immutable: each {@code with} method gives a changed copy. */
public final class Options {
  private static final Options DEFAULTS =
      new Options(
          Entailment.ALL, 0.01, List.of(), List.of(), List.of(), Set.of(Flag.KNOWN_VOCABULARIES));

  /**
   * What a predicate of the data says.
   *
   * @param predicate an IRI, bare or in angle brackets, a prefixed name, or a word of a table
   * @param meaning a property ({@code sfWithin}), its inverse ({@code ^sfWithin}), {@code covers},
   *     {@code coveredBy}, or alternatives ({@code tpp|ntpp})
   */
  public record PredicateMapping(String predicate, String meaning) {
    /**
     * Spells the meaning in a standard way.
     *
     * @throws MereoException if it is none of those above
     */
    public PredicateMapping {
      Objects.requireNonNull(predicate);
      meaning = OptionValues.constraint(meaning).toString();
    }
  }

  private enum Flag {
    KNOWN_VOCABULARIES,
    REIFIED,
    LAT_LONG,
    REMOTE_IMPORTS
  }

  private final Entailment entailment;
  private final double tolerance;
  private final List<PredicateMapping> mappings;
  private final List<String> partitions;
  private final List<Path> rules;
  private final Set<Flag> flags;

  private Options(
      Entailment entailment,
      double tolerance,
      List<PredicateMapping> mappings,
      List<String> partitions,
      List<Path> rules,
      Set<Flag> flags) {
    this.entailment = entailment;
    this.tolerance = tolerance;
    this.mappings = mappings;
    this.partitions = partitions;
    this.rules = rules;
    this.flags = flags;
  }

  /** All entailment, a tolerance of 1%, the known vocabularies, and nothing else. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** What queries see. Checks and explanations of a pair are the same at every level. */
  public Options withEntailment(Entailment level) {
    return new Options(
        Objects.requireNonNull(level), tolerance, mappings, partitions, rules, flags);
  }

  /**
   * By how much geometries may break a statement before that is a conflict.
   *
   * @param share of the smaller area, so 0.01 for 1%
   * @throws IllegalArgumentException unless it is at least 0 and below 1
   */
  public Options withTolerance(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new IllegalArgumentException(
          "the tolerance must be at least 0 and below 1, not " + share);
    }
    return new Options(entailment, share, mappings, partitions, rules, flags);
  }

  /** Also reads a predicate of the data as a sub-property of a GeoSPARQL property. */
  public Options withMapping(Property predicate, TopologicalProperty meaning) {
    return withMapping(bracketed(predicate), meaning.localName());
  }

  /**
   * Also reads a predicate as having a meaning, both written as in a {@link PredicateMapping}. A
   * prefix must be one that the data has when {@link Mereo} is given it.
   *
   * @throws MereoException if the meaning is not known
   */
  public Options withMapping(String predicate, String meaning) {
    List<PredicateMapping> more = plus(mappings, new PredicateMapping(predicate, meaning));
    return new Options(entailment, tolerance, more, partitions, rules, flags);
  }

  /**
   * Also reads a predicate of the data as saying that two regions have one of some base relations.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Options withRelation(Property predicate, Relation meaning) {
    if (meaning.isEmpty()) {
      throw new IllegalArgumentException("a predicate cannot mean the empty relation");
    }
    return withMapping(bracketed(predicate), PropertyConstraint.of(meaning).toString());
  }

  /**
   * Also takes it that the members of a class share no interior.
   *
   * @throws IllegalArgumentException if the class is a blank node
   */
  public Options withPartition(Resource type) {
    if (!type.isURIResource()) {
      throw new IllegalArgumentException("a partition needs an IRI, or a declaration in the data");
    }
    return withPartition(bracketed(type));
  }

  /** The same for a class given as an IRI, bare or in angle brackets, or as a prefixed name. */
  public Options withPartition(String type) {
    return new Options(entailment, tolerance, mappings, plus(partitions, type), rules, flags);
  }

  /**
   * Whether GeoNames, schema.org and the other known vocabularies are read. By default they are.
   */
  public Options withKnownVocabularies(boolean areRead) {
    return with(Flag.KNOWN_VOCABULARIES, areRead);
  }

  /** Whether a reified topological triple counts as stated. By default it does not. */
  public Options withReified(boolean areRead) {
    return with(Flag.REIFIED, areRead);
  }

  /** Whether a W3C latitude and longitude count as a geometry. By default they do not. */
  public Options withLatLong(boolean areRead) {
    return with(Flag.LAT_LONG, areRead);
  }

  /**
   * Also applies a file of RIF Core rules. It is read when {@link Mereo} is given these options.
   */
  public Options withRules(Path file) {
    return new Options(entailment, tolerance, mappings, partitions, plus(rules, file), flags);
  }

  /** Whether rule files may import documents over HTTP. By default they import local files only. */
  public Options withRemoteImports(boolean isAllowed) {
    return with(Flag.REMOTE_IMPORTS, isAllowed);
  }

  private Options with(Flag flag, boolean isOn) {
    Set<Flag> changed = EnumSet.noneOf(Flag.class);
    changed.addAll(flags);
    if (isOn) {
      changed.add(flag);
    } else {
      changed.remove(flag);
    }
    return new Options(
        entailment, tolerance, mappings, partitions, rules, Collections.unmodifiableSet(changed));
  }

  private static String bracketed(Resource resource) {
    return "<" + resource.getURI() + ">";
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(Objects.requireNonNull(item))).toList();
  }

  /** What queries see. */
  public Entailment entailment() {
    return entailment;
  }

  /** The share of the smaller area by which geometries may break a statement. */
  public double tolerance() {
    return tolerance;
  }

  /** The mappings and relations in the order given. A resource is its IRI in angle brackets. */
  public List<PredicateMapping> mappings() {
    return mappings;
  }

  /** The classes that are partitions. A resource is its IRI in angle brackets. */
  public List<String> partitions() {
    return partitions;
  }

  /** The rule files in the order given. */
  public List<Path> rules() {
    return rules;
  }

  /** See {@link #withKnownVocabularies}. */
  public boolean readsKnownVocabularies() {
    return flags.contains(Flag.KNOWN_VOCABULARIES);
  }

  /** See {@link #withReified}. */
  public boolean readsReified() {
    return flags.contains(Flag.REIFIED);
  }

  /** See {@link #withLatLong}. */
  public boolean readsLatLong() {
    return flags.contains(Flag.LAT_LONG);
  }

  /** See {@link #withRemoteImports}. */
  public boolean allowsRemoteImports() {
    return flags.contains(Flag.REMOTE_IMPORTS);
  }

  private List<Object> values() {
    return List.of(entailment, tolerance, mappings, partitions, rules, flags);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && values().equals(options.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Options[entailment=%s, tolerance=%s, mappings=%s, partitions=%s, rules=%s, on=%s]"
        .formatted(entailment, tolerance, mappings, partitions, rules, flags);
  }
}
