package dev.mereo.fuzzer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Holds a parser to a property on texts of its grammar, two in three of them damaged. The system
 * properties {@code mereo.fuzz.cases} and {@code mereo.fuzz.seed} give a longer or another run.
 */
public final class Fuzzer {
  /** Thousands of times what a case takes, so that a slow machine is not taken for a hang. */
  private static final long HANG_MILLIS = 30_000;

  private final Grammar grammar;
  private final String start;
  private final Map<String, Fault> faults = new LinkedHashMap<>();
  private volatile String current = "";
  private volatile int finished;
  private int accepted;

  private Fuzzer(Grammar grammar, String start) {
    this.grammar = grammar;
    this.start = start;
  }

  /**
   * Prepares one run.
   *
   * @param resource a {@linkplain Grammar grammar} beside the test's class
   * @param start the rule that makes a whole text
   */
  public static Fuzzer of(Class<?> test, String resource, String start) {
    try (InputStream in = Objects.requireNonNull(test.getResourceAsStream(resource), resource)) {
      return new Fuzzer(new Grammar(new String(in.readAllBytes(), UTF_8)), start);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Tries the cases.
   *
   * @param accepts whether the parser took a text or refused it properly; it throws on a fault
   * @return the share that was accepted, by which a test can tell that its grammar still fits
   * @throws AssertionError with a short text for each kind of fault, or with one that hangs
   */
  public double run(int usualCases, Predicate<String> accepts) throws InterruptedException {
    int cases = CaseCount.scaled("mereo.fuzz.cases", usualCases);
    long seed = Long.getLong("mereo.fuzz.seed", 1);
    Consumer<String> property = text -> accepted += accepts.test(text) ? 1 : 0;
    Thread worker = new Thread(() -> tryAll(cases, seed, property), "fuzzer");
    worker.setDaemon(true);
    worker.start();
    int seen;
    do {
      seen = finished;
      worker.join(HANG_MILLIS);
    } while (worker.isAlive() && finished > seen);

    if (finished < cases) {
      AssertionError hang =
          new AssertionError(
              "case %d of seed %d did not end: %s".formatted(finished, seed, current));
      hang.setStackTrace(worker.getStackTrace());
      throw hang;
    }
    if (!faults.isEmpty()) {
      AssertionError all = new AssertionError(faults.size() + " kinds of fault with seed " + seed);
      faults.values().forEach(fault -> all.addSuppressed(fault.shrunk(property).asError()));
      throw all;
    }
    return accepted / (double) cases;
  }

  private void tryAll(int cases, long seed, Consumer<String> property) {
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int i = 0; i < cases; i++) {
      current = text(new Random(seeds.nextLong()));
      Fault.of(current, property).ifPresent(fault -> faults.putIfAbsent(fault.kind(), fault));
      finished = i + 1;
    }
  }

  private String text(Random random) {
    String text = grammar.generate(start, random);
    Mutator mutator = new Mutator(random);
    for (int left = List.of(0, 0, 1, 1, 1, 3).get(random.nextInt(6)); left > 0; left--) {
      text = mutator.mutate(text, grammar.generate(start, random));
    }
    return text;
  }
}
