package dev.mereo.entailment.internal;

import dev.mereo.calculus.internal.Cancellation;
import dev.mereo.calculus.internal.Kind;
import dev.mereo.entailment.internal.data.Corpus;
import dev.mereo.entailment.internal.places.Atlas;
import dev.mereo.entailment.internal.places.Kinds;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Conflict;
import dev.mereo.entailment.internal.report.Count;
import dev.mereo.entailment.internal.report.Figures;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.Names;
import dev.mereo.entailment.internal.report.Phrase;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.geometry.internal.Misfit;
import dev.mereo.geometry.internal.Position;
import dev.mereo.reasoner.internal.Partitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tests the members of partitions against their kinds and shapes, before any statement is used. The
 * spatial index gives the pairs. Nothing is derived from a membership that fails.
 *
 * <p>Members that overlap within the tolerance keep the relation of their geometries, but places
 * without geometries in the two are kept apart all the same.
 */
final class Tiling {
  private final Corpus corpus;
  private final Places places;
  private final Atlas atlas;
  private final double tolerance;
  private final Findings findings;

  Tiling(Corpus corpus, Places places, double tolerance, Findings findings) {
    this.corpus = corpus;
    this.places = places;
    this.atlas = new Atlas(corpus.terms(), places);
    this.tolerance = tolerance;
    this.findings = findings;
  }

  /** Tests all pairs of members in which one is among some places. */
  void screen(List<Partition> partitions, BitSet some) {
    partitions.forEach(partition -> screen(partition, some));
  }

  private void screen(Partition partition, BitSet some) {
    int[] members = some.stream().filter(partition.members()::containsKey).toArray();
    IntArrays.mergeSort(members, atlas::compare);
    int type = partition.type();
    for (int member : members) {
      if (atlas.kind(member) != Kind.REGION) {
        findings
            .about(Findings.Step.PARTITION, member)
            .count(
                "partition-member",
                type,
                partition.members().get(member).getInt(0),
                nonRegionWarning(type, member));
      }
    }
    IntList drawn =
        IntArrayList.toList(Arrays.stream(members).filter(m -> isDrawnRegion(partition, m)));
    List<IntList> partners =
        Cancellation.mapInParallel(drawn, member -> overlapping(partition, member, some));
    for (int i = 0; i < drawn.size(); i++) {
      int member = drawn.getInt(i);
      for (int other : partners.get(i)) {
        boolean isFirst = atlas.compare(member, other) < 0;
        report(partition, isFirst ? member : other, isFirst ? other : member);
      }
    }
  }

  private static Findings.Summary nonRegionWarning(int type, int member) {
    return (corpus, count) ->
        "%s is no region, and is left out of the partition %s (%s in all)"
            .formatted(
                Names.full(corpus, member), corpus.shorten(type), Count.of(count, "such member"));
  }

  private boolean isDrawnRegion(Partition partition, int place) {
    return partition.members().containsKey(place)
        && atlas.kind(place) == Kind.REGION
        && atlas.hasShape(place);
  }

  /** The members that share interior with one, by name, unless the pair comes up under them. */
  private IntList overlapping(Partition partition, int member, BitSet some) {
    IntList near = new IntArrayList();
    atlas.forEachAround(member, near::add);
    near.removeIf(
        other ->
            !isDrawnRegion(partition, other)
                || (some.get(other) && atlas.compare(member, other) >= 0)
                || Partitions.DISCRETE.allows(atlas.position(member, other).base()));
    near.sort(atlas::compare);
    return near;
  }

  /** The members that are regions, of each partition in turn, given the findings of all. */
  static Partitions groups(List<Partition> partitions, Kinds kinds, Findings findings) {
    List<Partitions.Group> groups = new ArrayList<>();
    for (Partition partition : partitions) {
      IntSet failed = new IntOpenHashSet();
      findings
          .subjectsOfConflicts()
          .filter(pair -> pair.step() == Findings.Step.PARTITION)
          .map(pair -> IntList.of(pair.first(), pair.second()))
          .filter(partition.members().keySet()::containsAll)
          .forEach(failed::addAll);
      IntStream regions =
          partition.members().keySet().intStream().filter(m -> kinds.of(m) == Kind.REGION);
      groups.add(new Partitions.Group(IntArrayList.toList(regions), failed));
    }
    return new Partitions(groups);
  }

  private void report(Partition partition, int first, int second) {
    Findings.Sink sink = findings.about(Findings.Step.PARTITION, first, second);
    Position position = atlas.position(first, second);

    Misfit misfit = atlas.misfit(first, Partitions.DISCRETE, second);
    Names names = new Names(corpus, IntStream.of(first, second));
    String how = Figures.misfit(misfit, position, names.of(first), names.of(second));
    String type = Names.ofClass(corpus, partition.type());
    if (misfit.isWithin(tolerance)) {
      sink.warn(
          "near-miss",
          partition.members().get(first).getInt(0),
          "%s and %s are both of class %s, which is a near miss: %s"
              .formatted(names.of(first), names.of(second), type, how));
      return;
    }
    IntSet triples = new IntLinkedOpenHashSet(partition.triples(first, second));
    triples.addAll(places.kinds().evidence(first));
    triples.addAll(places.kinds().evidence(second));
    sink.add(
        new Conflict(
            corpus.statements(triples),
            List.of(),
            partition.option(corpus),
            "By their geometries, %s. %s".formatted(how, Phrase.bothAreMembers(type))));
  }
}
