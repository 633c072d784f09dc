package dev.mereo.cli;

import dev.mereo.broker.Broker;
import dev.mereo.broker.internal.fetch.LocalData;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.Destination;
import dev.mereo.cli.internal.console.StreamedResult;
import dev.mereo.cli.internal.console.WarningCap;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs {@code mereo lattice}, which draws the queries of a catalogue. */
@Command(
    name = "lattice",
    description = "Draws the queries of a catalogue in their order of containment, as DOT.")
final class LatticeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "CATALOG",
      description = "The sources and their queries, in Turtle.")
  private Path catalogue;

  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "FILE",
      description = ContainsCommand.ONTOLOGIES)
  private List<String> files = new ArrayList<>();

  @Mixin private Destination destination;
  @Mixin private InputOptions input;

  LatticeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (destination
        .file()
        .filter(file -> file.toString().matches("(?i).*\\.(svg|png|pdf)"))
        .isPresent()) {
      throw new InputException(
          "the lattice is written as DOT; for a picture, pipe it through Graphviz, as in 'dot -Tsvg'");
    }
    Consumer<StreamedResult> output =
        destination.open(
            console, Stream.concat(Stream.of(catalogue.toString()), files.stream()).toList());
    ProvenanceDataset ontology = new ProvenanceDataset(input.feed(files));
    String dot = Broker.read(List.of(catalogue), LocalData.asDataset(ontology)).latticeAsDot();
    console.warn(WarningCap.capped(ontology.warnings()));
    output.accept(out -> out.write(dot));
    return Main.DONE;
  }
}
