package dev.mereo.cli;

import dev.mereo.Warning;
import dev.mereo.base.internal.Cancellation;
import dev.mereo.base.internal.InputLimit;
import dev.mereo.base.internal.Progress;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.csp.CspNetwork;
import dev.mereo.cli.internal.csp.CspReader;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.options.TimeoutOption;
import dev.mereo.cli.internal.run.Deadline;
import dev.mereo.cli.internal.run.ParallelTasks;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.files.ReadOptions;
import dev.mereo.reasoner.Consistency;
import dev.mereo.reasoner.ConsistentNetwork;
import dev.mereo.reasoner.ConstraintNetwork;
import dev.mereo.reasoner.Labelling;
import dev.mereo.reasoner.SearchOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs {@code mereo solve}, which decides constraint networks in GQR's format. */
@Command(name = "solve", description = "Decides RCC8 networks in GQR's format, over all relations.")
final class SolveCommand implements Callable<Integer> {
  private static final InputLimit SHOWN = new InputLimit("shown", 5_000, "nodes");

  /** What can follow a verdict. */
  enum View {
    SCENARIO,
    PATH_CONSISTENT,
    MINIMAL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private record Answer(boolean isConsistent, Optional<Labelling<Integer>> shown) {}

  private final Console console;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Networks in GQR's format, or - for standard input.")
  private List<String> files;

  @Option(
      names = "--show",
      paramLabel = "scenario|path-consistent|minimal",
      description =
          "After a verdict, print one solution, what path consistency leaves, or the tightest relations.")
  private @Nullable View view;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = InputOptions.EncodingConverter.class,
      description = "The encoding of files that are not Unicode, such as windows-1252.")
  private @Nullable Charset encoding;

  SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Progress.stage("reading");
    List<CspNetwork> networks = new ArrayList<>();
    for (String file : files) {
      networks.addAll(CspReader.read(file, new ReadOptions(null, encoding, false)));
    }
    networks.forEach(this::inspect);
    Optional<List<CspNetwork>> undecided = Deadline.lastStep(() -> decide(networks));
    if (undecided.isPresent() && undecided.get().isEmpty()) {
      return Main.DONE;
    }
    StringBuilder message =
        new StringBuilder(
            TimeoutOption.refusal(TimeoutOption.of(spec).orElseThrow(), console.hasOutput()));
    for (CspNetwork network : undecided.orElse(List.of())) {
      message.append("\n  undecided: ").append(network.describe());
    }
    console.error(message.toString());
    return Main.UNDECIDED;
  }

  private void inspect(CspNetwork network) {
    if (view != null && network.nodeCount() > SHOWN.value()) {
      throw InputException.at(
          network.file(),
          network.line(),
          -1,
          "--show prints every pair, and the network is larger than " + SHOWN.describe());
    }
    if (!network.isClosed()) {
      String cause = ": the network has no final dot, so the file may be cut short";
      console.warn(List.of(new Warning("unclosed-network", network.describe() + cause)));
    }
  }

  /** Prints each answer when those before it are out, and returns the networks that have none. */
  private List<CspNetwork> decide(List<CspNetwork> networks) {
    Progress progress = Progress.stage("solving", "networks", networks.size());
    List<CspNetwork> undecided = new ArrayList<>();
    try (ParallelTasks<Answer> tasks =
        new ParallelTasks<>(networks, (n, spare) -> answer(n.constraints(), spare))) {
      console.print(
          out -> {
            for (CspNetwork network : networks) {
              Optional<Answer> answer = tasks.next();
              if (answer.isEmpty()) {
                undecided.add(network);
              } else {
                // What was decided in time is printed even when the time is up.
                Cancellation.during(() -> false, () -> print(network, answer.get(), out));
                progress.advance();
              }
            }
          });
    }
    return undecided;
  }

  private static Writer print(CspNetwork network, Answer answer, Writer out) {
    try {
      network.writeVerdict(out, answer.isConsistent());
      if (answer.shown().isPresent()) {
        network.write(out, answer.shown().get());
      }
      out.flush();
      return out;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Answer answer(ConstraintNetwork<Integer> network, Executor spare) {
    SearchOptions options = SearchOptions.defaults().withExecutor(spare);
    Consistency<Integer> verdict = network.decide(options);
    if (view == null) {
      return new Answer(verdict.isConsistent(), Optional.empty());
    }
    Optional<ConsistentNetwork<Integer>> solved =
        verdict instanceof ConsistentNetwork<Integer> found ? Optional.of(found) : Optional.empty();
    return new Answer(
        verdict.isConsistent(),
        switch (view) {
          case SCENARIO -> solved.map(ConsistentNetwork::scenario);
          case PATH_CONSISTENT -> network.pathConsistentLabels(options);
          case MINIMAL -> solved.map(ConsistentNetwork::minimalNetwork);
        });
  }
}
