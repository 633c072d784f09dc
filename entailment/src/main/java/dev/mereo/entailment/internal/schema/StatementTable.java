package dev.mereo.entailment.internal.schema;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.calculus.internal.PropertyConstraint;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.IncidenceIndex;
import dev.mereo.entailment.internal.data.IntColumn;
import dev.mereo.entailment.internal.data.PredicateMapping;
import dev.mereo.entailment.internal.data.TermDictionary;
import dev.mereo.entailment.internal.data.TripleTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL2;

/**
 * Stores the distinct topological triples of the data, numbered from zero and grouped by subject. A
 * triple that is stated twice is one statement, and stands where it is first read. In a later
 * version each keeps its number, and new ones have the next.
 */
public final class StatementTable {
  private final EncodedGraph graph;
  private final PredicateMeanings vocabulary;
  private final IntColumn triples;

  /** How many come in the order of their subjects and objects. */
  private final int sortedCount;

  private final IncidenceIndex incidence;
  private final BitSet removed = new BitSet();
  private final Int2IntOpenHashMap countByPredicate;

  /**
   * What links of {@code owl:sameAs} and {@code owl:differentFrom} say, if they are about places.
   */
  private final Int2ObjectMap<List<PredicateMeanings.Meaning>> identity =
      new Int2ObjectOpenHashMap<>();

  public StatementTable(EncodedGraph graph, Ontology ontology) {
    this.graph = graph;
    this.vocabulary = ontology.vocabulary();
    TripleTable all = graph.triples();
    IntSet topological =
        IntOpenHashSet.toSet(vocabulary.predicates().intStream().filter(vocabulary::makesPlaces));
    IntList selected = all.withPredicates(topological, /* withLiteral= */ false);
    addIdentities(ontology.properties());
    IntSet excluding = excluding(ontology);
    IntList differences = all.withPredicates(excluding, /* withLiteral= */ false);
    if (ontology.identities().exist() || !differences.isEmpty()) {
      BitSet things = things(selected, ontology);
      IntPredicate isPlace = term -> things.get(ontology.identities().thing(term));
      differences.removeIf(
          link -> !isPlace.test(all.subject(link)) || !isPlace.test(all.object(link)));
      selected.addAll(differences);
      selected.addAll(ontology.identities().linksOf(things::get));
    }
    this.triples = distinct(all, graph.terms().size(), selected);
    this.sortedCount = triples.size();
    this.incidence = new IncidenceIndex(sortedCount, this::subject, this::object);
    this.countByPredicate = countByPredicate(IntStream.range(0, sortedCount));
  }

  /** The predicates that only deny something, and make no places of their ends. */
  private static IntSet excluding(Ontology ontology) {
    PredicateMeanings vocabulary = ontology.vocabulary();
    IntSet excluding =
        new IntOpenHashSet(ontology.properties().below(OWL2.differentFrom.getURI()).terms());
    excluding.addAll(vocabulary.predicates());
    excluding.removeIf(vocabulary::makesPlaces);
    return excluding;
  }

  /** The predicates whose triples are statements just if they are about places. */
  static IntSet conditional(Ontology ontology) {
    IntSet all = excluding(ontology);
    all.addAll(ontology.properties().sameAs().terms());
    return all;
  }

  /** A fork for a later version of the data. */
  StatementTable(StatementTable before, EncodedGraph graph, Ontology ontology) {
    this.graph = graph;
    vocabulary = ontology.vocabulary();
    triples = before.triples.fork();
    sortedCount = before.sortedCount;
    incidence = before.incidence.fork();
    removed.or(before.removed);
    countByPredicate = before.countByPredicate.clone();
    addIdentities(ontology.properties());
  }

  int add(int triple) {
    int statement = size();
    triples.add(triple);
    incidence.add(statement, subject(statement), object(statement));
    countByPredicate.addTo(predicate(statement), 1);
    return statement;
  }

  void remove(int statement) {
    removed.set(statement);
    if (countByPredicate.addTo(predicate(statement), -1) == 1) {
      countByPredicate.remove(predicate(statement));
    }
  }

  private void addIdentities(PropertyHierarchy properties) {
    PropertyConstraint equal = PropertyConstraint.of(TopologicalProperty.SF_EQUALS);
    addIdentity(properties.sameAs(), equal);
    addIdentity(properties.below(OWL2.differentFrom.getURI()), equal.negation());
  }

  private void addIdentity(Hierarchy.Branch branch, PropertyConstraint constraint) {
    for (int predicate : branch.terms()) {
      if (!vocabulary.predicates().contains(predicate)) {
        identity.put(
            predicate,
            List.of(
                new PredicateMeanings.Meaning(constraint, () -> branch.axioms(predicate), null)));
      }
    }
  }

  /** Links between people or books say nothing of space, so only those among these things count. */
  private BitSet things(IntList topological, Ontology ontology) {
    TripleTable all = graph.triples();
    BitSet things = new BitSet();
    Stream.of(
            topological.intStream().map(all::subject),
            topological.intStream().map(all::object),
            ontology.geometries().subjects(all),
            all.withPredicates(ontology.geometries().links(), /* withLiteral= */ false)
                .intStream()
                .map(all::object),
            ontology.members())
        .flatMapToInt(Function.identity())
        .map(ontology.identities()::thing)
        .forEach(things::set);
    return things;
  }

  /** A counting sort by subject, after which repeats are close together. */
  private static IntColumn distinct(TripleTable all, int termCount, IntList selected) {
    int[] ends = new int[termCount + 1];

    selected.forEach(triple -> ends[all.subject(triple) + 1]++);
    for (int term = 0; term < termCount; term++) {
      ends[term + 1] += ends[term];
    }
    int[] sorted = new int[ends[termCount]];
    selected.forEach(triple -> sorted[ends[all.subject(triple)]++] = triple);

    IntComparator byRest =
        (a, b) ->
            all.object(a) == all.object(b)
                ? Integer.compare(all.predicate(a), all.predicate(b))
                : Integer.compare(all.object(a), all.object(b));
    IntComparator thenByPlace = byRest.thenComparing(IntComparators.NATURAL_COMPARATOR);
    IntColumn result = new IntColumn();
    for (int term = 0; term < termCount; term++) {
      int start = term == 0 ? 0 : ends[term - 1];
      IntArrays.quickSort(sorted, start, ends[term], thenByPlace);
      for (int i = start; i < ends[term]; i++) {
        if (i == start || byRest.compare(sorted[i - 1], sorted[i]) != 0) {
          result.add(sorted[i]);
        }
      }
    }
    return result;
  }

  /** One more than the highest number. */
  public int size() {
    return triples.size();
  }

  public int count() {
    return size() - removed.cardinality();
  }

  /** Those that are not removed. */
  public IntStream all() {
    return IntStream.range(0, size()).filter(statement -> !removed.get(statement));
  }

  public boolean isRemoved(int statement) {
    return removed.get(statement);
  }

  /** Those with a place at either end. */
  public IntStream on(int place) {
    return incidence.at(place).filter(statement -> !removed.get(statement));
  }

  /** Builds now the index that the first change would. */
  public void prepareToRevise() {
    incidence.prepare();
  }

  public int triple(int statement) {
    return triples.get(statement);
  }

  public int subject(int statement) {
    return graph.triples().subject(triples.get(statement));
  }

  public int predicate(int statement) {
    return graph.triples().predicate(triples.get(statement));
  }

  public int object(int statement) {
    return graph.triples().object(triples.get(statement));
  }

  public List<PredicateMeanings.Meaning> meanings(int statement) {
    return meaningsOf(predicate(statement));
  }

  private List<PredicateMeanings.Meaning> meaningsOf(int predicate) {
    List<PredicateMeanings.Meaning> meanings = vocabulary.meanings(predicate);
    return meanings.isEmpty() ? identity.getOrDefault(predicate, meanings) : meanings;
  }

  /** Whether it only says that two names are, or are not, of the same thing. */
  public boolean isLink(int statement) {
    return identity.containsKey(predicate(statement));
  }

  public boolean isSameAs(int statement) {
    return isLink(statement) && !meanings(statement).get(0).constraint().isNegated();
  }

  /** Whether there is none, apart from such links. */
  public boolean areAbsent() {
    return identity.keySet().containsAll(countByPredicate.keySet());
  }

  /** Those whose triples say nothing but their topology. */
  public IntStream purelyTopological() {
    IntSet predicates = vocabulary.purelyTopological();
    return all().filter(statement -> predicates.contains(predicate(statement)));
  }

  private Int2IntOpenHashMap countByPredicate(IntStream some) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    some.forEach(statement -> counts.addTo(predicate(statement), 1));
    return counts;
  }

  /** By each mapping, in the order of names, how many statements it reads. */
  public Map<PredicateMapping, Integer> countByMapping() {
    return byMapping(countByPredicate);
  }

  /** The same for some statements. */
  public Map<PredicateMapping, Integer> countByMapping(IntStream some) {
    return byMapping(countByPredicate(some));
  }

  private Map<PredicateMapping, Integer> byMapping(Int2IntMap byPredicate) {
    Map<PredicateMapping, Integer> counts =
        new TreeMap<>(
            Comparator.comparing(PredicateMapping::predicate)
                .thenComparing(m -> m.constraint().toString()));
    byPredicate.forEach(
        (predicate, count) ->
            meaningsOf(predicate).stream()
                .map(PredicateMeanings.Meaning::mapping)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(mapping -> counts.merge(mapping, count, Integer::sum)));
    return counts;
  }

  /** How many statements rest on each axiom. */
  public Int2IntMap countByAxiom() {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
    countByPredicate.forEach(
        (predicate, count) ->
            meaningsOf(predicate).stream()
                .flatMapToInt(meaning -> meaning.axioms().intStream())
                .distinct()
                .forEach(axiom -> counts.addTo(axiom, count)));
    return counts;
  }

  /**
   * The statements about two places in either direction, by name. The caller may change the list.
   */
  public IntList between(int first, int second) {
    IntList result = new IntArrayList();
    addFrom(first, second, result);
    if (first != second) {
      addFrom(second, first, result);
    }
    result.sort(this::compare);
    return result;
  }

  private void addFrom(int subject, int object, IntList result) {
    int low = 0;
    int high = sortedCount;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (subject(middle) < subject || (subject(middle) == subject && object(middle) < object)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int s = low; s < sortedCount && subject(s) == subject && object(s) == object; s++) {
      if (!removed.get(s)) {
        result.add(s);
      }
    }
    if (sortedCount < size()) {
      incidence
          .addedAt(subject)
          .filter(s -> subject(s) == subject && object(s) == object && !removed.get(s))
          .forEach(result::add);
    }
  }

  /** The statement that is this triple, or -1. */
  public int find(Triple triple) {
    TermDictionary terms = graph.terms();
    IntList candidates = new IntArrayList();
    addFrom(terms.find(triple.getSubject()), terms.find(triple.getObject()), candidates);
    int predicate = terms.find(triple.getPredicate());
    return candidates
        .intStream()
        .filter(statement -> predicate(statement) == predicate)
        .findFirst()
        .orElse(-1);
  }

  /** Those of some statements that say something which passes the test. */
  public IntStream saying(Predicate<PropertyConstraint> test, IntList among) {
    BitSet predicates = new BitSet();
    IntStream.concat(vocabulary.predicates().intStream(), identity.keySet().intStream())
        .filter(
            predicate -> meaningsOf(predicate).stream().anyMatch(m -> test.test(m.constraint())))
        .forEach(predicates::set);
    return predicates.isEmpty()
        ? IntStream.empty()
        : among.intStream().filter(statement -> predicates.get(predicate(statement)));
  }

  /** Orders statements by name. */
  public int compare(int first, int second) {
    return graph.compare(triples.get(first), triples.get(second));
  }
}
