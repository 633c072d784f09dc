package dev.mereo.entailment.internal.lint;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.schema.KnownVocabularies;
import dev.mereo.entailment.internal.schema.LatLongPoints;
import dev.mereo.entailment.internal.schema.Ontology;
import dev.mereo.entailment.internal.schema.PredicateMeanings;
import dev.mereo.entailment.internal.schema.Reifications;
import dev.mereo.entailment.internal.schema.StatementTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.vocabulary.RDF;

/**
 * Points at triples that look topological but are not read as such. Nothing is inferred from it.
 */
public final class VocabularyHints {
  private static final int MOST_SUGGESTIONS = 8;

  /** What a local name in lower case suggests. The first match counts. */
  private static final List<Map.Entry<Pattern, TopologicalProperty>> GUESSES =
      List.of(
          guess(
              "within|inside|containedin|containedby|partof|locatedin|liesin|parent(feature|adm|country)|^(is)?in$",
              TopologicalProperty.SF_WITHIN),
          guess("contains|haspart|covers|encloses", TopologicalProperty.SF_CONTAINS),
          guess("touch|border|adjacent|adjoin|neighbou?r|meets", TopologicalProperty.SF_TOUCHES),
          guess("overlap", TopologicalProperty.SF_OVERLAPS),
          guess("intersect", TopologicalProperty.SF_INTERSECTS),
          guess("disjoint$|disjointfrom", TopologicalProperty.SF_DISJOINT),
          guess("crosses", TopologicalProperty.SF_CROSSES));

  private final EncodedGraph graph;
  private final PredicateMeanings vocabulary;

  /** How many triples between two resources have each predicate that is not topological. */
  private final Int2IntMap counts;

  private final boolean hasUnreadTriples;

  /** The hints that are not about one predicate. */
  private final List<Warning> others = new ArrayList<>();

  public VocabularyHints(
      EncodedGraph graph,
      Ontology ontology,
      StatementTable statements,
      ReasonerConfiguration configuration) {
    this.graph = graph;
    this.vocabulary = ontology.vocabulary();
    new Reifications(graph, vocabulary).hint(statements).ifPresent(others::add);
    hasUnreadTriples = !others.isEmpty();
    ontology.properties().exclusions().stream()
        .filter(
            exclusion ->
                exclusion.axioms().isEmpty()
                    && vocabulary.predicates().contains(exclusion.denied())
                    && !vocabulary.predicates().contains(exclusion.denier()))
        .forEach(
            exclusion ->
                others.add(
                    new Warning(
                        "ignored-negation",
                        "%s may say more than its topology, so its denial says nothing of how places lie; if it does not, define it with owl:equivalentProperty"
                            .formatted(graph.shorten(exclusion.denied())))));
    others.addAll(vocabulary.faults());
    if (!configuration.reads(ReasonerConfiguration.Idiom.LAT_LONG)) {
      LatLongPoints.hint(graph).ifPresent(others::add);
    }
    configuration.partitions().stream()
        .distinct()
        .filter(name -> graph.resolve(name).isEmpty())
        .forEach(
            name ->
                others.add(
                    new Warning(
                        "unused-partition",
                        UserAction.PARTITION.words()
                            + " names "
                            + name
                            + ", which is not in the data"
                            + resembling(name))));
    ontology.partitions().stream()
        .filter(partition -> partition.members().size() < 2)
        .forEach(
            partition ->
                others.add(
                    new Warning(
                        "unused-partition",
                        "the partition %s has %s, and so says nothing"
                            .formatted(
                                graph.shorten(partition.type()),
                                CountText.of(partition.members().size(), "member")))));

    counts = graph.triples().countLinks();
    counts.keySet().removeAll(vocabulary.predicates());
    counts.keySet().removeIf(predicate -> graph.terms().affirmed(predicate) != predicate);
  }

  /** Suggests a class whose local name is that of the given one, in any case. */
  private String resembling(String name) {
    IntSet typing = IntSet.of(graph.terms().find(RDF.type.getURI()));
    return graph
        .triples()
        .withPredicates(typing, /* withLiteral= */ false)
        .intStream()
        .map(graph.triples()::object)
        .distinct()
        .filter(
            type -> localName(graph.terms().text(type)).equals(localName(name.replace(">", ""))))
        .mapToObj(graph::shorten)
        .sorted()
        .reduce((one, other) -> one + " or " + other)
        .map(names -> "; did you mean " + names + "?")
        .orElse("");
  }

  private static Map.Entry<Pattern, TopologicalProperty> guess(
      String regex, TopologicalProperty property) {
    return Map.entry(Pattern.compile(regex), property);
  }

  /**
   * Whether any ignored predicate has a name that suggests topology, or a triple is only reified.
   */
  public boolean looksSpatial() {
    return hasUnreadTriples
        || ignoredPredicates().stream().anyMatch(predicate -> suggest(predicate).isPresent());
  }

  /** The error for data in which nothing is topological. */
  public InputException nothingToCheck() {
    List<String> lines = new ArrayList<>();
    lines.add("nothing to check: no triple relates two places by a GeoSPARQL topological property");
    List<String> suggestions =
        ignoredPredicates().stream()
            .flatMap(
                p -> suggest(p).map(property -> option(p, property) + "  " + tally(p)).stream())
            .limit(MOST_SUGGESTIONS)
            .toList();
    if (suggestions.isEmpty()) {
      lines.add(
          "If a predicate of yours means one, say so with "
              + UserAction.MAP_ANY.words()
              + " or the like.");
    } else {
      lines.add("These predicates look spatial. If they mean what their names suggest, add:");
      suggestions.forEach(suggestion -> lines.add("  " + suggestion));
    }
    graph.warnings().forEach(warning -> lines.add("Note: " + warning.message() + "."));
    misuses().forEach(warning -> lines.add("Note that " + warning.message() + "."));
    return new InputException(String.join("\n", lines));
  }

  public List<Warning> warnings() {
    List<Warning> warnings = misuses();
    for (int predicate : ignoredPredicates()) {
      String iri = graph.terms().text(predicate);
      Optional<TopologicalProperty> meant =
          iri.startsWith(TopologicalProperty.NAMESPACE)
                  || KnownVocabularies.misspeltName(iri).isPresent()
              ? suggest(predicate)
              : namesake(iri);
      meant.ifPresent(
          property ->
              warnings.add(
                  new Warning(
                      "unknown-property",
                      "%s is not a GeoSPARQL property and is ignored %s; to read it, add %s"
                          .formatted(
                              graph.shorten(predicate),
                              tally(predicate),
                              option(predicate, property)))));
    }
    return warnings;
  }

  private List<Warning> misuses() {
    List<Warning> warnings =
        new ArrayList<>(PlainNameHints.warnings(graph, vocabulary.predicates()));
    for (PredicateMapping mapping : vocabulary.unusedMappings()) {
      warnings.add(
          new Warning(
              "unused-mapping",
              UserAction.MAP.words()
                  + " names "
                  + mapping.predicate()
                  + ", which is not in the data"));
    }
    List<Integer> predicates = new ArrayList<>(vocabulary.predicates());
    predicates.sort(graph.terms()::compare);
    for (int predicate : predicates) {
      graph
          .literalUse(predicate)
          .ifPresent(
              use ->
                  warnings.add(
                      new Warning(
                          "literal-object",
                          "%s: %s has a literal in place of a place, and is ignored there (%s in all)"
                              .formatted(
                                  use.firstLocation(),
                                  graph.shorten(predicate),
                                  CountText.of(use.count(), "triple")))));
    }
    warnings.addAll(others);
    return warnings;
  }

  /** Most used first. */
  private List<Integer> ignoredPredicates() {
    Comparator<Integer> byUse =
        Comparator.comparingInt(predicate -> -counts.get(predicate.intValue()));
    return counts
        .keySet()
        .intStream()
        .boxed()
        .sorted(byUse.thenComparing(graph.terms()::compare))
        .toList();
  }

  private Optional<TopologicalProperty> suggest(int predicate) {
    return suggest(graph.terms().text(predicate));
  }

  /** The property that the name of a predicate suggests. */
  public static Optional<TopologicalProperty> suggest(String iri) {
    String name = localName(iri);
    return namesake(iri)
        .or(
            () ->
                GUESSES.stream()
                    .filter(g -> g.getKey().matcher(name).find())
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  private static Optional<TopologicalProperty> namesake(String iri) {
    String name = localName(iri);
    return Arrays.stream(TopologicalProperty.values())
        .filter(property -> property.localName().equalsIgnoreCase(name))
        .findFirst();
  }

  private static String localName(String iri) {
    return iri.replaceFirst("^.*[#/:]", "").replaceAll("[_-]", "").toLowerCase(Locale.ROOT);
  }

  private String option(int predicate, TopologicalProperty property) {
    return UserAction.MAP_AS.words(graph.terms().text(predicate), property.localName());
  }

  private String tally(int predicate) {
    return "(" + CountText.of(counts.get(predicate), "triple") + ")";
  }
}
