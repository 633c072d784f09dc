package dev.mereo.entailment.internal.schema;

import dev.mereo.Warning;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Works out what each predicate of the data says about topology. */
public final class PredicateMeanings {
  /**
   * One thing that a predicate says: by being a GeoSPARQL property or a mapped one, or by axioms
   * that lead to one.
   *
   * @param chain gives those axioms, which for most predicates nobody asks for
   * @param mapping the mapping at the top of the branch, with its predicate as a full IRI
   */
  public record Meaning(
      PropertyConstraint constraint, Supplier<IntList> chain, @Nullable PredicateMapping mapping) {
    public IntList axioms() {
      return chain.get();
    }

    /** Whether the predicate is the property itself. */
    public boolean isDirect() {
      return mapping == null && !constraint.isNegated() && axioms().isEmpty();
    }
  }

  /** The predicate of the triples that define a property as a set of GeoSPARQL's. */
  public static final String ONE_OF = PredicateMapping.NAMESPACE + "oneOf";

  private final TermDictionary terms;
  private final DisjunctiveProperties sets;
  private final PropertyHierarchy properties;
  private final ReasonerConfiguration configuration;
  private final Int2ObjectMap<List<Meaning>> meanings = new Int2ObjectOpenHashMap<>();

  /** The terms that are defined to say just one thing, so that their negation says its negation. */
  private final Int2ObjectMap<Meaning> definitions = new Int2ObjectLinkedOpenHashMap<>();

  private final List<PredicateMapping> unusedMappings = new ArrayList<>();

  public PredicateMeanings(
      EncodedGraph graph, PropertyHierarchy properties, ReasonerConfiguration configuration) {
    this.terms = graph.terms();
    this.properties = properties;
    this.configuration = configuration;
    for (TopologicalProperty property : TopologicalProperty.values()) {
      define(
          terms.find(property.iri()),
          new Meaning(PropertyConstraint.of(property), IntArrayList::new, null));
    }
    sets = new DisjunctiveProperties(graph);
    sets.meanings().forEach(this::define);
    IntSet mapped = new IntOpenHashSet();
    Comparator<PredicateMapping> byName =
        Comparator.comparing(PredicateMapping::predicate)
            .thenComparing(m -> m.constraint().toString());
    for (PredicateMapping mapping : configuration.mappings().stream().sorted(byName).toList()) {
      List<Integer> predicates = graph.resolve(mapping.predicate());
      if (predicates.isEmpty()) {
        unusedMappings.add(mapping);
      }
      for (int predicate : predicates) {
        add(
            predicate,
            meaningOf(new PredicateMapping(terms.text(predicate), mapping.constraint())));
        mapped.add(predicate);
      }
    }
    for (int predicate : properties.mentioned()) {
      known(graph.terms().text(predicate), configuration)
          .filter(unused -> !mapped.contains(predicate))
          .ifPresent(
              mapping -> {
                if (mapping.saysMore() || mapping.constraint().allowsBoundary()) {
                  add(predicate, meaningOf(mapping));
                } else {
                  define(predicate, meaningOf(mapping));
                }
              });
    }
    addNegations();
  }

  private static Meaning meaningOf(PredicateMapping mapping) {
    return new Meaning(mapping.constraint(), IntArrayList::new, mapping);
  }

  private void define(int term, Meaning meaning) {
    if (term != TermDictionary.NONE) {
      definitions.putIfAbsent(term, meaning);
      add(term, meaning);
    }
  }

  public List<Warning> faults() {
    return sets.faults();
  }

  /** To deny a property is to deny all that imply it. */
  private void addNegations() {
    for (PropertyHierarchy.Exclusion exclusion : properties.exclusions()) {
      Hierarchy.Branch denied = properties.implying(exclusion.denied());
      for (int key : denied.terms()) {
        Meaning definition = definitions.get(key < 0 ? ~key : key);
        if (definition != null) {
          PropertyConstraint constraint =
              (key < 0 ? definition.constraint().converse() : definition.constraint()).negation();
          add(
              exclusion.denier(),
              new Meaning(
                  constraint,
                  () -> join(exclusion.axioms(), denied.axioms(key), definition.axioms()),
                  definition.mapping()));
        }
      }
    }
  }

  private static IntList join(IntList... parts) {
    IntList all = new IntArrayList();
    Arrays.stream(parts).forEach(all::addAll);
    return all;
  }

  private static Optional<PredicateMapping> known(String iri, ReasonerConfiguration configuration) {
    return configuration.reads(ReasonerConfiguration.Idiom.KNOWN_VOCABULARIES)
        ? KnownVocabularies.find(iri)
        : Optional.empty();
  }

  /** Gives a meaning to a term, and to all that imply it. */
  private void add(int top, Meaning own) {
    Hierarchy.Branch branch = properties.implying(top);
    for (int key : branch.terms()) {
      PropertyConstraint constraint = key < 0 ? own.constraint().converse() : own.constraint();
      List<Meaning> known = meanings.computeIfAbsent(key < 0 ? ~key : key, k -> new ArrayList<>());
      Meaning meaning =
          new Meaning(constraint, () -> join(branch.axioms(key), own.axioms()), own.mapping());
      if (key == top && meaning.isDirect()) {
        known.removeIf(other -> other.constraint().equals(constraint));
      }
      // An ontology that says which of GeoSPARQL's properties are disjoint tells nothing new.
      if (known.stream()
          .noneMatch(
              other ->
                  other.constraint().equals(constraint)
                      || (constraint.isNegated()
                          && !other.constraint().isNegated()
                          && other.constraint().excludes(constraint.negation())))) {
        known.add(meaning);
      }
    }
  }

  /** The predicates that say anything about topology. */
  public IntSet predicates() {
    return meanings.keySet();
  }

  public boolean isTopological(int predicate) {
    return meanings.containsKey(predicate);
  }

  /** The terms that have a {@link #definition}. */
  public IntSet defined() {
    return definitions.keySet();
  }

  /** The constraint that a term has by definition, so that each follows from the other. */
  public Optional<PropertyConstraint> definition(int term) {
    return Optional.ofNullable(definitions.get(term)).map(Meaning::constraint);
  }

  /** Whether it says anything of places by itself, and not just by being disjoint with another. */
  public boolean makesPlaces(int predicate) {
    return terms.affirmed(predicate) != predicate
        ? meanings.containsKey(predicate)
        : meanings(predicate).stream().anyMatch(meaning -> !meaning.constraint().isNegated());
  }

  List<Meaning> meanings(int predicate) {
    return meanings.getOrDefault(predicate, List.of());
  }

  /**
   * The predicates that say nothing but their topology, so that a triple may be dropped for it. An
   * inferred triple has a GeoSPARQL property, and so all that RDFS concludes from that.
   */
  IntSet purelyTopological() {
    IntSet entangled = properties.implyingMoreThan(predicates());
    return IntOpenHashSet.toSet(
        predicates()
            .intStream()
            .filter(p -> !entangled.contains(p) || meanings(p).stream().anyMatch(Meaning::isDirect))
            .filter(
                p ->
                    meanings(p).stream()
                        .map(Meaning::mapping)
                        .noneMatch(m -> m != null && m.saysMore()))
            .filter(
                p ->
                    meanings(p).stream()
                        .anyMatch(
                            m ->
                                !m.constraint().isNegated()
                                    && m.axioms().intStream().noneMatch(properties::narrows))));
  }

  /** What a predicate says with the help of no axiom. The mappings must have full IRIs. */
  public static List<PropertyConstraint> constraints(
      String iri, ReasonerConfiguration configuration) {
    List<PropertyConstraint> mapped =
        configuration.mappings().stream()
            .filter(m -> m.predicate().equals(iri))
            .map(PredicateMapping::constraint)
            .toList();
    return Stream.concat(
            Arrays.stream(TopologicalProperty.values())
                .filter(property -> property.iri().equals(iri))
                .map(PropertyConstraint::of),
            mapped.isEmpty()
                ? known(iri, configuration).map(PredicateMapping::constraint).stream()
                : mapped.stream())
        .distinct()
        .toList();
  }

  /** What a predicate says, even one that no triple uses. */
  public List<PropertyConstraint> constraints(Node predicate) {
    List<Meaning> known = meanings(terms.find(predicate));
    return known.isEmpty()
        ? constraints(predicate.getURI(), configuration)
        : known.stream().map(Meaning::constraint).toList();
  }

  /** The mappings whose predicate occurs nowhere in the data. */
  public List<PredicateMapping> unusedMappings() {
    return unusedMappings;
  }
}
