package dev.mereo.entailment.internal.network;

import dev.mereo.base.internal.Progress;
import dev.mereo.entailment.internal.places.PlaceScope;
import dev.mereo.entailment.internal.places.Places;
import dev.mereo.entailment.internal.report.Findings;
import dev.mereo.entailment.internal.schema.DataChange;
import dev.mereo.entailment.internal.schema.DataVersion;
import dev.mereo.entailment.internal.schema.Partition;
import dev.mereo.entailment.internal.schema.StatementTable;
import dev.mereo.reasoner.internal.network.FullRecomputationRequired;
import dev.mereo.reasoner.internal.network.Partitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holds the results of the checks that precede any composition of statements: the places, the
 * statements that fail by themselves, the members of partitions, and the findings of those steps.
 *
 * @param failures the statements that fail
 */
public record CheckedStatements(
    DataVersion data,
    Places places,
    FailedStatements failures,
    Partitions partitions,
    Findings findings) {

  /**
   * The result of an incremental update.
   *
   * @param scope the places that were read again
   * @param moved those of them whose dimensions, geometries or memberships differ
   * @param retested the statements that are new, or whose result may have changed
   */
  public record Revised(CheckedStatements checked, IntSet scope, IntSet moved, IntList retested) {}

  public static CheckedStatements of(DataVersion data) {
    Findings findings = new Findings(data.graph());
    Places places = Places.of(data, findings);
    Progress.stage("testing each statement");
    StatementTable statements = data.statements();
    StatementCheck statementCheck =
        test(
            data,
            places,
            places.listed(),
            IntArrayList.toListWithExpectedSize(statements.all(), statements.size()),
            findings);
    BitSet denied = new BitSet();
    new DeniedTripleCheck(data.graph(), data.ontology(), statements, findings).examine(denied);
    List<Partition> partitions = data.ontology().partitions();
    new PartitionMemberCheck(data.graph(), places, data.configuration().tolerance(), findings)
        .check(partitions, places.listed());
    return new CheckedStatements(
        data,
        places,
        FailedStatements.of(statementCheck, denied),
        PartitionMemberCheck.groups(partitions, places.dimensions(), findings),
        findings);
  }

  private static StatementCheck test(
      DataVersion data, Places places, BitSet groups, IntList statements, Findings findings) {
    BitSet unused =
        new SameAsGeometryCheck(
                data.graph(),
                data.ontology().identities(),
                places,
                data.configuration().tolerance())
            .excludedLinks(groups.stream(), data.statements(), findings);
    return new StatementCheck(data, places, statements, unused, findings);
  }

  /**
   * Tests again what a change touches.
   *
   * @throws FullRecomputationRequired if the change bears on all places
   */
  public Revised after(DataChange change) {
    DataVersion next = change.after();
    FullRecomputationRequired.unless(
        findings
            .subjects()
            .noneMatch(
                subject ->
                    subject.step() == Findings.Step.DENIAL
                        && (change.renamesAll()
                            || change.described().contains(subject.first())
                            || change.described().contains(subject.second()))),
        "a place of which something is both stated and denied is described anew");
    PlaceScope reread = new PlaceScope(places, change, described(change));
    BitSet scope = asBits(reread.scope());
    BitSet reworded = asBits(reread.reworded());
    // Whether a link of owl:sameAs is used rests on the geometries of all names.
    scope.stream().filter(next.ontology().identities()::isLinked).forEach(reworded::set);
    Findings found = reread.findings();
    LongSet pairs = new LongOpenHashSet();
    IntList retested = retested(change, reworded, pairs);
    StatementCheck statementCheck = test(next, reread.places(), scope, retested, found);
    List<Partition> classes = next.ontology().partitions();
    new PartitionMemberCheck(next.graph(), reread.places(), next.configuration().tolerance(), found)
        .check(classes, reworded);
    found.keep(
        findings,
        subject ->
            switch (subject.step()) {
              case STATEMENT, STATEMENT_PAIR ->
                  pairs.contains(pair(subject.first(), subject.second()));
              case DENIAL -> false;
              case PARTITION -> reworded.get(subject.first()) || reworded.get(subject.second());
              default -> scope.get(subject.first());
            });
    IntSet moved = reread.moved();
    int[] members =
        reworded.stream()
            .filter(p -> data.ontology().isMember(p) || next.ontology().isMember(p))
            .toArray();
    Arrays.stream(members).filter(member -> !hasSameClasses(next, member)).forEach(moved::add);
    CheckedStatements checked =
        new CheckedStatements(
            next,
            reread.places(),
            failures.replace(change.statements(), retested, statementCheck),
            Arrays.stream(members).anyMatch(moved::contains)
                ? PartitionMemberCheck.groups(classes, reread.places().dimensions(), found)
                : partitions,
            found);
    BitSet restated = (BitSet) failures.refuted().clone();
    restated.xor(checked.failures.refuted());
    retested.forEach(restated::set);
    return new Revised(
        checked,
        reread.scope(),
        moved,
        IntArrayList.toList(restated.stream().filter(s -> !next.statements().isRemoved(s))));
  }

  /** The places whose descriptions changed. If names changed, all with findings are included. */
  private IntSet described(DataChange change) {
    if (!change.renamesAll()) {
      return change.described();
    }
    IntSet all = new IntOpenHashSet(change.described());
    findings.subjects().forEach(subject -> all.add(subject.first()));
    return change.after().descriptions().groupsOf(all);
  }

  /** All statements about each pair that has a changed statement or a reworded end. */
  private static IntList retested(DataChange change, BitSet reworded, LongSet pairs) {
    StatementTable statements = change.after().statements();
    BitSet some = new BitSet();
    reworded.stream().flatMap(statements::on).forEach(some::set);
    for (int statement : change.statements()) {
      statements
          .between(statements.subject(statement), statements.object(statement))
          .forEach(some::set);
    }
    IntStream.concat(some.stream(), change.statements().intStream())
        .forEach(s -> pairs.add(pair(statements.subject(s), statements.object(s))));
    return IntArrayList.toList(some.stream());
  }

  private static long pair(int first, int second) {
    return (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
  }

  private boolean hasSameClasses(DataVersion next, int place) {
    List<Partition> old = data.ontology().partitions();
    List<Partition> now = next.ontology().partitions();
    return IntStream.range(0, old.size())
        .allMatch(
            i ->
                old.get(i).members().containsKey(place) == now.get(i).members().containsKey(place));
  }

  private static BitSet asBits(IntSet places) {
    BitSet bits = new BitSet();
    places.forEach(bits::set);
    return bits;
  }
}
