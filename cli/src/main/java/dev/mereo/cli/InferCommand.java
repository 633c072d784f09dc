package dev.mereo.cli;

import dev.mereo.SpatialData;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.cli.internal.console.Destination;
import dev.mereo.cli.internal.console.StreamedResult;
import dev.mereo.cli.internal.console.WarningCap;
import dev.mereo.cli.internal.options.InputOptions;
import dev.mereo.cli.internal.options.ReasoningOptions;
import dev.mereo.cli.internal.options.SourceOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.jena.riot.Lang;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs {@code mereo infer}, which streams the entailed triples. */
@Command(name = "infer", description = "Streams the entailed triples between distinct places.")
final class InferCommand implements Callable<Integer> {
  enum Syntax {
    NTRIPLES,
    TURTLE
  }

  /** The properties that one use of {@code --relations} stands for. */
  record Selection(List<TopologicalProperty> properties) {
    static Selection where(Predicate<TopologicalProperty> test) {
      return new Selection(Arrays.stream(TopologicalProperty.values()).filter(test).toList());
    }
  }

  private final Console console;

  @Parameters(arity = "0..*", paramLabel = "FILE", description = InputOptions.FILES)
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--relations",
      paramLabel = "NAME,...",
      converter = SelectionConverter.class,
      description =
          "all, a family (sf, eh, rcc8) or a property such as sfWithin. Default: all but the three disjoint ones.")
  private List<Selection> selections = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "ntriples|turtle",
      description = "The syntax of the triples. Default: ntriples.")
  private Syntax syntax = Syntax.NTRIPLES;

  @Mixin private Destination destination;

  @Mixin private ReasoningOptions options;
  @Mixin private SourceOptions sources;
  @Spec private CommandSpec command;

  InferCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    sources.requireData(files, command);
    Consumer<StreamedResult> output = destination.open(console, sources.inputsWith(files));

    SpatialData data =
        options.read(
            files,
            sources,
            console,
            (fetcher, prefixes) -> fetcher.forAllPlaces(/* withLabels= */ false));
    console.warn(WarningCap.capped(data.warnings()));
    Lang lang = syntax == Syntax.TURTLE ? Lang.TURTLE : Lang.NTRIPLES;
    output.accept(out -> data.infer(wanted(), lang, out));
    return Main.DONE;
  }

  private Set<TopologicalProperty> wanted() {
    Set<TopologicalProperty> wanted = EnumSet.noneOf(TopologicalProperty.class);
    if (selections.isEmpty()) {
      wanted.addAll(SpatialData.CONTACT_PROPERTIES);
    }
    selections.forEach(selection -> wanted.addAll(selection.properties()));
    return wanted;
  }

  static final class SelectionConverter implements ITypeConverter<Selection> {
    @Override
    public Selection convert(String list) {
      return new Selection(
          Arrays.stream(list.split(",", -1))
              .flatMap(word -> expand(word.strip()).stream())
              .toList());
    }

    private static List<TopologicalProperty> expand(String word) {
      Selection group =
          Selection.where(p -> word.equals("all") || word.equals(p.family().prefix()));
      return group.properties().isEmpty()
          ? List.of(ReasoningOptions.property(word))
          : group.properties();
    }
  }
}
