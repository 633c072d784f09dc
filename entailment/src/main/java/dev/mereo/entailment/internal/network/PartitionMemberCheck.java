package dev.mereo.entailment.internal.network;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.calculus.internal.DimensionType;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.EncodedGraph;
import dev.mereo.entailment.internal.data.PlaceNames;
import dev.mereo.entailment.internal.places.DimensionTable;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.places.SpatialObjectTable;
import dev.mereo.entailment.internal.report.ExplainedConflict;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.report.RelationPhrase;
import dev.mereo.entailment.internal.report.SizeText;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.geometry.internal.core.TopologicalRelation;
import dev.mereo.geometry.internal.core.TopologyError;
import dev.mereo.reasoner.internal.network.Partitions;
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
 * Tests the members of partitions against their dimensions and geometries, before any statement is
 * used. The spatial index gives the pairs. Nothing is derived from a membership that fails.
 *
 * <p>Members that overlap within the tolerance keep the relation of their geometries, but places
 * without geometries in the two are kept apart all the same.
 */
final class PartitionMemberCheck {
  private final EncodedGraph graph;
  private final Places places;
  private final SpatialObjectTable objects;
  private final double tolerance;
  private final Findings findings;

  PartitionMemberCheck(EncodedGraph graph, Places places, double tolerance, Findings findings) {
    this.graph = graph;
    this.places = places;
    this.objects = new SpatialObjectTable(graph.terms(), places);
    this.tolerance = tolerance;
    this.findings = findings;
  }

  /** Tests all pairs of members in which one is among some places. */
  void check(List<Partition> partitions, BitSet some) {
    partitions.forEach(partition -> check(partition, some));
  }

  private void check(Partition partition, BitSet some) {
    int[] members = some.stream().filter(partition.members()::containsKey).toArray();
    IntArrays.mergeSort(members, objects::compare);
    int type = partition.type();
    for (int member : members) {
      if (objects.dimension(member) != DimensionType.REGION) {
        findings
            .about(Findings.Step.PARTITION, member)
            .count(
                "partition-member",
                type,
                partition.members().get(member).getInt(0),
                nonRegionWarning(type, member));
      }
    }
    IntList located =
        IntArrayList.toList(Arrays.stream(members).filter(m -> isLocatedRegion(partition, m)));
    List<IntList> partners =
        Cancellation.mapInParallel(located, member -> overlapping(partition, member, some));
    for (int i = 0; i < located.size(); i++) {
      int member = located.getInt(i);
      for (int other : partners.get(i)) {
        boolean isFirst = objects.compare(member, other) < 0;
        report(partition, isFirst ? member : other, isFirst ? other : member);
      }
    }
  }

  private static Findings.Summary nonRegionWarning(int type, int member) {
    return (graph, count) ->
        "%s is no region, and is left out of the partition %s (%s in all)"
            .formatted(
                PlaceNames.full(graph, member),
                graph.shorten(type),
                CountText.of(count, "such member"));
  }

  private boolean isLocatedRegion(Partition partition, int place) {
    return partition.members().containsKey(place)
        && objects.dimension(place) == DimensionType.REGION
        && objects.hasGeometry(place);
  }

  /** The members that share interior with one, by name, unless the pair comes up under them. */
  private IntList overlapping(Partition partition, int member, BitSet some) {
    IntList near = new IntArrayList();
    objects.forEachAround(member, near::add);
    near.removeIf(
        other ->
            !isLocatedRegion(partition, other)
                || (some.get(other) && objects.compare(member, other) >= 0)
                || Partitions.DISCRETE.allows(objects.topologicalRelation(member, other).base()));
    near.sort(objects::compare);
    return near;
  }

  /** The members that are regions, of each partition in turn, given the findings of all. */
  static Partitions groups(
      List<Partition> partitions, DimensionTable dimensions, Findings findings) {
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
          partition
              .members()
              .keySet()
              .intStream()
              .filter(m -> dimensions.of(m) == DimensionType.REGION);
      groups.add(new Partitions.Group(IntArrayList.toList(regions), failed));
    }
    return new Partitions(groups);
  }

  private void report(Partition partition, int first, int second) {
    Findings.Sink sink = findings.about(Findings.Step.PARTITION, first, second);
    TopologicalRelation topologicalRelation = objects.topologicalRelation(first, second);

    TopologyError topologyError = objects.topologyError(first, Partitions.DISCRETE, second);
    PlaceNames names = new PlaceNames(graph, IntStream.of(first, second));
    String how =
        SizeText.topologyError(
            topologyError, topologicalRelation, names.of(first), names.of(second));
    String type = PlaceNames.ofClass(graph, partition.type());
    if (topologyError.isWithin(tolerance)) {
      sink.warn(
          "near-miss",
          partition.members().get(first).getInt(0),
          "%s and %s are both of class %s, which is a near miss: %s"
              .formatted(names.of(first), names.of(second), type, how));
      return;
    }
    IntSet triples = new IntLinkedOpenHashSet(partition.triples(first, second));
    triples.addAll(places.dimensions().evidence(first));
    triples.addAll(places.dimensions().evidence(second));
    sink.add(
        new ExplainedConflict(
            graph.statements(triples),
            List.of(),
            partition.option(graph),
            "By their geometries, %s. %s".formatted(how, RelationPhrase.bothAreMembers(type))));
  }
}
