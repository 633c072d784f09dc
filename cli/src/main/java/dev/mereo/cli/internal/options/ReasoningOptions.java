package dev.mereo.cli.internal.options;

import dev.mereo.Entailment;
import dev.mereo.Mereo;
import dev.mereo.MereoException;
import dev.mereo.Options;
import dev.mereo.Options.PredicateMapping;
import dev.mereo.SpatialData;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.entailment.internal.api.SpatialDataAccess;
import dev.mereo.entailment.internal.data.OptionValues;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.ProvenanceDataset;
import dev.mereo.entailment.internal.graph.ReasonerSetup;
import dev.mereo.sources.internal.plan.FederatedFetcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Declares the options that say how data is read, which every command has. */
public final class ReasoningOptions {
  @Mixin private InputOptions input;

  @Option(
      names = "--map",
      paramLabel = "IRI=NAME",
      converter = MappingConverter.class,
      description =
          "Read a predicate as one of the 24 GeoSPARQL properties (ex:in=sfWithin), its inverse (^sfWithin), or a set of relations ('tpp|ntpp'). Repeatable.")
  private List<PredicateMapping> mappings = new ArrayList<>();

  @Option(
      names = "--partition",
      paramLabel = "CLASS",
      description = "The members of this class share no interior. Repeatable.")
  private List<String> partitions = new ArrayList<>();

  @Option(
      names = "--no-known-vocabularies",
      description = "Do not read GeoNames, schema.org and the other known vocabularies.")
  private boolean ignoresKnownVocabularies;

  @Option(names = "--reified", description = "Take reified topological triples as stated.")
  private boolean readsReified;

  @Option(
      names = "--lat-long",
      description = "Take a W3C lat and long for a point, where there is no other geometry.")
  private boolean readsLatLong;

  @Option(
      names = "--tolerance",
      paramLabel = "1%",
      converter = ToleranceConverter.class,
      description =
          "By how much geometries may break a statement before that is a conflict. Default: 1%%.")
  private double tolerance = Options.defaults().tolerance();

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Also apply these RIF Core rules. Repeatable.")
  private List<Path> rules = new ArrayList<>();

  @Option(names = "--remote-imports", description = "Let rule files import documents over HTTP.")
  private boolean allowsRemoteImports;

  public InputOptions input() {
    return input;
  }

  /** What the flags say, with all entailment. */
  public Options options() {
    return options(Entailment.ALL);
  }

  Options options(Entailment entailment) {
    Options options =
        Options.defaults()
            .withEntailment(entailment)
            .withTolerance(tolerance)
            .withKnownVocabularies(!ignoresKnownVocabularies)
            .withReified(readsReified)
            .withLatLong(readsLatLong)
            .withRemoteImports(allowsRemoteImports);
    for (PredicateMapping mapping : mappings) {
      options = options.withMapping(mapping.predicate(), mapping.meaning());
    }
    for (String type : partitions) {
      options = options.withPartition(type);
    }
    for (Path file : rules) {
      options = options.withRules(file);
    }
    return options;
  }

  public SpatialData read(List<String> files) {
    return Mereo.read(input.files(files), options());
  }

  /** The files, and what a question needs of any sources. */
  public SpatialData read(
      List<String> files,
      SourceOptions sources,
      Console console,
      BiConsumer<FederatedFetcher, Prefixes> question) {
    List<String> names = sources.namesWith(files);
    return names.equals(files)
        ? read(files)
        : SpatialDataAccess.read(sources.gather(files, this, console, question), names, options());
  }

  public ReasonerSetup setup(ProvenanceDataset data, Entailment entailment) {
    return ReasonerSetup.of(options(entailment), data::prefixes);
  }

  public static TopologicalProperty property(String name) {
    return parse(name, OptionValues::property);
  }

  /** Parses a value so that picocli names the option if it is bad. */
  static <T> T parse(String value, Function<String, T> parser) {
    try {
      return parser.apply(value);
    } catch (MereoException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static final class MappingConverter implements ITypeConverter<PredicateMapping> {
    @Override
    public PredicateMapping convert(String value) {
      int split = value.lastIndexOf('=');
      if (split < 1) {
        throw new TypeConversionException("'" + value + "' is not of the form IRI=sfWithin");
      }
      return parse(
          value.substring(split + 1),
          meaning -> new PredicateMapping(value.substring(0, split), meaning));
    }
  }

  static final class ToleranceConverter implements ITypeConverter<Double> {
    @Override
    public Double convert(String value) {
      return parse(value, OptionValues::tolerance);
    }
  }
}
