package dev.mereo.entailment.internal.schema;

import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.EncodedGraphEdit;
import dev.mereo.entailment.internal.data.ReasonerConfiguration;
import dev.mereo.entailment.internal.data.TripleTable;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;

/**
 * Derives the next {@link DataVersion} from the triples that have changed.
 *
 * @param described whole {@linkplain DescriptionExtractor groups} of terms, whose geometries,
 *     classes, labels or other names may differ
 * @param statements those that were added or removed
 */
public record DataChange(
    DataVersion before,
    DataVersion after,
    IntSet described,
    IntList statements,
    boolean hasNewPrefixes) {

  /** A change of more than a tenth of the triples and this many is a bulk load. */
  private static final int MOST_IN_ANY_CASE = 5_000;

  /**
   * The change to what a graph says now.
   *
   * @param difference at least the triples in which it differs
   * @throws FullRecomputationRequired if the schema has changed, or much else
   */
  public static DataChange to(
      DataVersion before, Graph graph, Set<Triple> difference, Map<String, String> prefixes) {
    requireFew(before, difference.size());
    // What is deleted keeps its room, and slows later changes, until a full recomputation.
    FullRecomputationRequired.unless(
        before.graph().weight() < MOST_IN_ANY_CASE + before.firstWeight() * 5 / 4,
        "much has been added since the data was read");
    difference.forEach(new SchemaTriples(before)::refuse);
    EncodedGraphEdit edit = new EncodedGraphEdit(before.graph());
    edit.followPrefixes(prefixes);
    edit.follow(graph, difference, before.ontology().vocabulary()::isTopological);
    if (before.configuration().reads(ReasonerConfiguration.Idiom.LAT_LONG)) {
      spellOutPoints(before, edit);
    }
    edit.forgetUnused(graph);
    return of(before, edit);
  }

  /**
   * The change that removes some triples.
   *
   * @throws FullRecomputationRequired if one is an axiom, or they are many
   */
  public static DataChange without(DataVersion before, IntCollection triples) {
    requireFew(before, triples.size());
    SchemaTriples schema = new SchemaTriples(before);
    triples.forEach(triple -> schema.refuse(before.graph().triple(triple)));
    return of(before, new EncodedGraphEdit(before.graph()).remove(triples));
  }

  /** Whether any message may be worded otherwise, by prefixes or by the label of a partition. */
  public boolean renamesAll() {
    return hasNewPrefixes
        || after.ontology().partitions().stream().anyMatch(p -> described.contains(p.type()));
  }

  private static void requireFew(DataVersion data, int count) {
    FullRecomputationRequired.unless(
        count < MOST_IN_ANY_CASE + data.graph().triples().size() / 10, "many triples have changed");
  }

  private static void spellOutPoints(DataVersion before, EncodedGraphEdit edit) {
    Ontology ontology = predicatesAfter(before, edit);
    DescriptionExtractor descriptions =
        new DescriptionExtractor(edit.graph(), ontology, before.axioms().get());
    IntSet groups = described(before, edit, ontology, descriptions);
    if (edit.hasNewPrefixes()) {
      groups.addAll(descriptions.groupsOf(edit.warnedOf()));
    }
    groups.forEach(term -> edit.retract(term, LatLongPoints::has));
    LatLongPoints.spellOut(edit.graph(), descriptions.of(groups), ontology.geometries());
  }

  private static DataChange of(DataVersion before, EncodedGraphEdit edit) {
    EncodedGraph graph = edit.graph();
    Ontology predicates = predicatesAfter(before, edit);
    DescriptionExtractor descriptions =
        new DescriptionExtractor(graph, predicates, before.axioms().get());
    IntSet described = described(before, edit, predicates, descriptions);
    Ontology ontology =
        predicates.with(partitionsAfter(before, predicates, descriptions, described));
    DeniedTriples.refuse(graph, ontology, edit.changed());
    StatementChange change = new StatementChange(before.statements(), graph, ontology);
    change.follow(edit.changed(), described);
    return new DataChange(
        before,
        new DataVersion(
            graph,
            ontology,
            change.statements(),
            before.configuration(),
            before.axioms(),
            before.firstWeight()),
        described,
        change.changed(),
        edit.hasNewPrefixes());
  }

  /** No axiom has changed, so the predicates that stay keep their meanings. */
  private static Ontology predicatesAfter(DataVersion before, EncodedGraphEdit edit) {
    EncodedGraph graph = edit.graph();
    TripleTable triples = graph.triples();
    Ontology old = before.ontology();
    IntSet sameAs = old.properties().sameAs().terms();
    if (Arrays.equals(before.graph().predicates().toArray(), graph.predicates().toArray())
        && edit.changed().intStream().map(triples::predicate).noneMatch(sameAs::contains)) {
      return old;
    }
    Ontology now = Ontology.ofPredicates(graph, before.configuration());
    for (Ontology ontology : List.of(old, now)) {
      IntSet properties = new IntOpenHashSet(ontology.properties().mentioned());
      FullRecomputationRequired.unless(
          edit.changed()
              .intStream()
              .filter(
                  t ->
                      !triples.hasLiteral(t)
                          && ontology.properties().sameAs().terms().contains(triples.predicate(t)))
              .noneMatch(
                  t ->
                      properties.contains(triples.subject(t))
                          || properties.contains(triples.object(t))),
          "a property has gained or lost another name");
    }
    return now;
  }

  private static IntSet described(
      DataVersion before, EncodedGraphEdit edit, Ontology now, DescriptionExtractor descriptions) {
    TripleTable triples = edit.graph().triples();
    DescriptionExtractor earlier = before.descriptions();
    IntSet seeds = new IntOpenHashSet(edit.relabelled());
    for (int triple : edit.changed()) {
      int predicate = triples.predicate(triple);
      int subject = triples.subject(triple);
      if (triples.hasLiteral(triple)) {
        seeds.add(subject);
        continue;
      }
      boolean isHidden = triples.isHidden(triple);
      DescriptionExtractor then = isHidden ? earlier : descriptions;
      Ontology ontology = isHidden ? before.ontology() : now;
      boolean isStatement = ontology.vocabulary().isTopological(predicate);
      // A link of owl:sameAs is a statement just as long as one of the names is a place.
      if (!isStatement
          || then.describesObject(predicate)
          || then.hasDomain(predicate)
          || ontology.identities().isLinked(subject)) {
        seeds.add(subject);
      }
      if (then.describesObject(predicate)
          || (isStatement && ontology.identities().isLinked(triples.object(triple)))) {
        seeds.add(triples.object(triple));
      }
    }
    return descriptions.groupsOf(seeds);
  }

  private static List<Partition> partitionsAfter(
      DataVersion before, Ontology now, DescriptionExtractor descriptions, IntSet described) {
    List<Partition> old = before.ontology().partitions();
    if (old.isEmpty() && before.configuration().partitions().isEmpty()) {
      return old;
    }
    EncodedGraph view = descriptions.of(described);
    List<Partition> local =
        Partition.allOf(view, now.properties(), now.geometries(), before.configuration());
    FullRecomputationRequired.unless(
        local.stream()
            .map(Partition::type)
            .toList()
            .equals(old.stream().map(Partition::type).toList()),
        "the class of a partition has come or gone");
    return IntStream.range(0, old.size())
        .mapToObj(i -> old.get(i).with(described, local.get(i), view))
        .toList();
  }
}
