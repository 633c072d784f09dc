package dev.mereo.entailment.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mereo.base.internal.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedBatchesTest {
  private static final int LARGE = 20_000;

  @Test
  void rowsComeInOrderAndFewWaitWhenItemsSuddenlyGrow() {
    AtomicLong waiting = new AtomicLong();
    AtomicLong most = new AtomicLong();
    List<Integer> received = new ArrayList<>();

    OrderedBatches.run(
        12_000,
        item -> {
          long[] rows = new long[item / 4000 == 1 ? LARGE : 1];
          Arrays.fill(rows, item);
          most.accumulateAndGet(waiting.addAndGet(rows.length), Math::max);
          return rows;
        },
        (rows, item) -> {
          assertThat(rows[0]).isEqualTo(item);
          waiting.addAndGet(-rows.length);
          received.add(item);
        });

    assertThat(received).isEqualTo(IntStream.range(0, 12_000).boxed().toList());
    assertThat(most.get()).isLessThan(16L * LARGE * Runtime.getRuntime().availableProcessors());
  }

  @Test
  void aFailureOfTheWorkReachesTheCaller() {
    assertThatThrownBy(
            () ->
                OrderedBatches.run(
                    100,
                    item -> {
                      throw new IllegalArgumentException("item " + item);
                    },
                    (rows, item) -> {}))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("item 0");
  }

  @Test
  void theCallerCanCancel() {
    List<Integer> received = new ArrayList<>();

    assertThatThrownBy(
            () ->
                Cancellation.during(
                    () -> !received.isEmpty(),
                    () -> {
                      OrderedBatches.run(100, item -> new long[1], (rows, i) -> received.add(i));
                      return received;
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(received).containsExactly(0);
  }
}
