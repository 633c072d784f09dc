package dev.mereo;

import static dev.mereo.Examples.reasoned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.calculus.Rcc8;
import dev.mereo.calculus.Relation;
import dev.mereo.reasoner.ConstraintNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunControlTest {
  private static final String DIRTY =
      ":a geo:sfWithin :b . :b geo:sfTouches :c . :a geo:sfWithin :c . :d geo:sfWithin :a .";

  @TempDir Path folder;

  private static RunControl cancellingAt(int poll) {
    AtomicInteger polls = new AtomicInteger();
    return RunControl.unlimited().withCancellation(() -> polls.incrementAndGet() > poll);
  }

  @Test
  void aModelCancelledAtAnyStepGivesNoWrongAnswerThenOrLater() {
    Report report = reasoned(DIRTY).check();
    List<Object> expected = List.of(report, reasoned(DIRTY).repair());
    for (int poll = 0; ; poll++) {
      SpatialModel places = reasoned(DIRTY);
      try {
        assertThat(cancellingAt(poll).call(() -> List.of(places.check(), places.repair())))
            .isEqualTo(expected);
        assertThat(poll).as("steps at which it could be cancelled").isGreaterThan(5);
        return;
      } catch (CancellationException e) {
        assertThat(List.of(places.check(), places.repair())).isEqualTo(expected);
      }
    }
  }

  @Test
  void progressCountsTheTriplesOfEachFileAndReadingCanBeCancelled() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ttl"), Examples.PREFIXES + DIRTY);
    List<ProgressStage> stages = new ArrayList<>();
    RunControl.unlimited().withProgress(stages::add).run(() -> Mereo.read(DataFiles.of(file)));
    assertThat(stages.stream().map(ProgressStage::toString))
        .containsSubsequence("reading " + file + ": 4 triples", "reasoning");

    stages.clear();
    assertThatThrownBy(
            () ->
                cancellingAt(2).withProgress(stages::add).run(() -> Mereo.read(DataFiles.of(file))))
        .isInstanceOf(CancellationException.class)
        .hasMessage("cancelled");
    ProgressStage last = stages.get(stages.size() - 1);
    assertThat(last.activity()).isEqualTo("reading " + file);
    assertThat(last.done()).isLessThan(4);
    assertThat(last.total()).isEmpty();
  }

  @Test
  void theTimeLimitHoldsFromNoneToForever() {
    SpatialModel places = reasoned(DIRTY);
    assertThatThrownBy(
            () -> RunControl.unlimited().withTimeLimit(Duration.ZERO).call(places::check))
        .isInstanceOf(CancellationException.class)
        .hasMessage("the time limit ran out");
    RunControl forever = RunControl.unlimited().withTimeLimit(ChronoUnit.FOREVER.getDuration());
    assertThat(forever.call(places::check).conflicts()).hasSize(1);
  }

  @Test
  void anOuterCancellationReachesAnInnerCallAndCannotBeSwallowed() {
    AtomicBoolean isCancelled = new AtomicBoolean();
    List<RuntimeException> swallowed = new ArrayList<>();
    Runnable work =
        () -> {
          isCancelled.set(true);
          try {
            RunControl.unlimited().call(reasoned(DIRTY)::check);
          } catch (CancellationException e) {
            swallowed.add(e);
          }
        };
    assertThatThrownBy(() -> RunControl.unlimited().withCancellation(isCancelled::get).run(work))
        .isInstanceOf(CancellationException.class);
    assertThat(swallowed).hasSize(1);
  }

  @Test
  void otherFailuresPassUnchanged() {
    assertThatThrownBy(() -> RunControl.unlimited().call(reasoned(":a :p :b .")::check))
        .isInstanceOf(MereoException.class);
  }

  @Test
  void aNetworkWithoutRdfIsStoppedToo() {
    ConstraintNetwork<String> network =
        ConstraintNetwork.<String>builder().add("a", Relation.of(Rcc8.EC), "b").build();
    AtomicBoolean isUnwanted = new AtomicBoolean();
    RunControl control = RunControl.unlimited().withCancellation(isUnwanted::get);

    assertThatThrownBy(
            () ->
                control.call(
                    () -> {
                      isUnwanted.set(true);
                      return network.decide();
                    }))
        .isInstanceOf(CancellationException.class);
  }
}
