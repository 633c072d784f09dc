package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.jena.vocabulary.OWL2;

/**
 * Represents a class whose members share no interior.
 *
 * @param declaration the triple that says so, or none if an option does
 * @param members by name, each with the triples that make it one. Of the names that {@code
 *     owl:sameAs} joins, only the first is here.
 */
public record Partition(int type, IntList declaration, Int2ObjectMap<IntList> members) {
  /** The class of such classes. */
  public static final String CLASS = PredicateMapping.NAMESPACE + "Partition";

  /** Those that the data declares and those that options name, by name. */
  public static List<Partition> allOf(
      EncodedGraph graph,
      PropertyHierarchy properties,
      GeometryProperties geometries,
      ReasonerConfiguration configuration) {
    Map<Integer, Partition> byType = new TreeMap<>(graph.terms()::compare);
    int declared = graph.terms().find(CLASS);
    if (declared != TermDictionary.NONE) {
      new ClassMembership(graph, properties, IntList.of(declared))
          .forEachMember((type, top, triples) -> byType.putIfAbsent(type, empty(type, triples)));
    }
    configuration.partitions().stream()
        .flatMap(name -> graph.resolve(name).stream())
        .forEach(type -> byType.putIfAbsent(type, empty(type, IntList.of())));
    if (!byType.isEmpty()) {
      IntSet equivalent = IntSet.of(graph.terms().find(OWL2.equivalentClass.getURI()));
      ClassMembership classes =
          new ClassMembership(
              graph,
              properties,
              new IntArrayList(byType.keySet()),
              graph.sortedTriples(equivalent, /* withLiteral= */ false));
      ClassMembership.Visitor add =
          (member, type, triples) ->
              Objects.requireNonNull(byType.get(type)).members.putIfAbsent(member, triples);
      classes.forEachMember(add);
      if (configuration.reads(ReasonerConfiguration.Idiom.KNOWN_VOCABULARIES)) {
        KnownVocabularies.CLASSIFYING.forEach(predicate -> classes.forEachNamedBy(predicate, add));
      }
      IntList links = graph.triples().withPredicates(geometries.links(), /* withLiteral= */ false);
      byType.values().forEach(partition -> partition.dropGeometries(graph.triples(), links));
    }
    return byType.values().stream().map(p -> p.sorted(graph, properties.identities())).toList();
  }

  private static Partition empty(int type, IntList declaration) {
    return new Partition(type, declaration, new Int2ObjectLinkedOpenHashMap<>());
  }

  /** A feature and its geometry are one place. */
  private void dropGeometries(TripleTable triples, IntList links) {
    int[] geometries =
        links
            .intStream()
            .filter(
                link ->
                    members.containsKey(triples.subject(link))
                        && triples.subject(link) != triples.object(link))
            .map(triples::object)
            .toArray();
    Arrays.stream(geometries).forEach(members::remove);
  }

  private Partition sorted(EncodedGraph graph, SameAsClasses identities) {
    int[] byName = members.keySet().toIntArray();
    IntArrays.mergeSort(byName, graph.terms()::compare);
    Partition result = empty(type, declaration);
    BitSet things = new BitSet();
    for (int member : byName) {
      if (!things.get(identities.thing(member))) {
        things.set(identities.thing(member));
        result.members.put(member, members.get(member));
      }
    }
    return result;
  }

  /**
   * The same partition, with some terms as members just if another has them. It is this very one if
   * that changes nothing.
   */
  Partition with(IntSet terms, Partition other, EncodedGraph graph) {
    if (terms.intStream().allMatch(t -> Objects.equals(members.get(t), other.members.get(t)))) {
      return this;
    }
    IntList all = IntArrayList.toList(members.keySet().intStream().filter(m -> !terms.contains(m)));
    other.members.keySet().intStream().filter(terms::contains).forEach(all::add);
    all.sort(graph.terms()::compare);
    Partition result = empty(type, declaration);
    all.forEach(
        member ->
            result.members.put(
                member, (terms.contains(member) ? other : this).members.get(member)));
    return result;
  }

  /** The triples that keep two members apart. */
  public IntList triples(int first, int second) {
    IntList triples = new IntArrayList(members.get(first));
    triples.addAll(members.get(second));
    triples.addAll(declaration);
    return triples;
  }

  /** The IRI of the class if an option makes it a partition, since then no triple tells of that. */
  public List<String> option(EncodedGraph graph) {
    return declaration.isEmpty() ? List.of(graph.terms().text(type)) : List.of();
  }
}
