package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.data.Mapping;
import dev.mereo.entailment.internal.data.Terms;
import dev.mereo.entailment.internal.data.Triples;
import dev.mereo.entailment.internal.idioms.KnownVocabularies;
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
 * A class whose members share no interior.
 *
 * @param declaration the triple that says so, or none if an option does
 * @param members by name, each with the triples that make it one. Of the names that {@code
 *     owl:sameAs} joins, only the first is here.
 */
public record Partition(int type, IntList declaration, Int2ObjectMap<IntList> members) {
  /** The class of such classes. */
  public static final String CLASS = Mapping.NAMESPACE + "Partition";

  /** Those that the data declares and those that options name, by name. */
  public static List<Partition> allOf(
      Corpus corpus, Properties properties, GeometryProperties geometries, Interpretation how) {
    Map<Integer, Partition> byType = new TreeMap<>(corpus.terms()::compare);
    int declared = corpus.terms().find(CLASS);
    if (declared != Terms.NONE) {
      new Classes(corpus, properties, IntList.of(declared))
          .forEachMember((type, top, triples) -> byType.putIfAbsent(type, empty(type, triples)));
    }
    how.partitions().stream()
        .flatMap(name -> corpus.resolve(name).stream())
        .forEach(type -> byType.putIfAbsent(type, empty(type, IntList.of())));
    if (!byType.isEmpty()) {
      IntSet equivalent = IntSet.of(corpus.terms().find(OWL2.equivalentClass.getURI()));
      Classes classes =
          new Classes(
              corpus,
              properties,
              new IntArrayList(byType.keySet()),
              corpus.sortedTriples(equivalent, /* withLiteral= */ false));
      Classes.Visitor add =
          (member, type, triples) ->
              Objects.requireNonNull(byType.get(type)).members.putIfAbsent(member, triples);
      classes.forEachMember(add);
      if (how.reads(Interpretation.Idiom.KNOWN_VOCABULARIES)) {
        KnownVocabularies.CLASSIFYING.forEach(predicate -> classes.forEachNamedBy(predicate, add));
      }
      IntList links = corpus.triples().withPredicates(geometries.links(), /* withLiteral= */ false);
      byType.values().forEach(partition -> partition.dropGeometries(corpus.triples(), links));
    }
    return byType.values().stream().map(p -> p.sorted(corpus, properties.identities())).toList();
  }

  private static Partition empty(int type, IntList declaration) {
    return new Partition(type, declaration, new Int2ObjectLinkedOpenHashMap<>());
  }

  /** A feature and its geometry are one place. */
  private void dropGeometries(Triples triples, IntList links) {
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

  private Partition sorted(Corpus corpus, Identities identities) {
    int[] byName = members.keySet().toIntArray();
    IntArrays.mergeSort(byName, corpus.terms()::compare);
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
  Partition with(IntSet terms, Partition other, Corpus corpus) {
    if (terms.intStream().allMatch(t -> Objects.equals(members.get(t), other.members.get(t)))) {
      return this;
    }
    IntList all = IntArrayList.toList(members.keySet().intStream().filter(m -> !terms.contains(m)));
    other.members.keySet().intStream().filter(terms::contains).forEach(all::add);
    all.sort(corpus.terms()::compare);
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
  public List<String> option(Corpus corpus) {
    return declaration.isEmpty() ? List.of(corpus.terms().text(type)) : List.of();
  }
}
