package dev.mereo.cli;

import dev.mereo.Entailment;
import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.Interpretation;
import dev.mereo.entailment.internal.Reasoning;
import dev.mereo.entailment.internal.data.Feed;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Mapping;
import dev.mereo.entailment.internal.data.Recording;
import dev.mereo.entailment.internal.graph.ReasonedDataset;
import dev.mereo.entailment.internal.graph.Setup;
import dev.mereo.fuseki.internal.OptionValues;
import dev.mereo.rewrite.internal.functions.Literals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.sparql.core.Quad;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how data is read, which every command has. */
final class SharedOptions {
  @Mixin private InputOptions input;

  @Option(
      names = "--map",
      paramLabel = "IRI=NAME",
      converter = MappingConverter.class,
      description =
          "Read a predicate as one of the 24 GeoSPARQL properties (ex:in=sfWithin), its inverse (^sfWithin), or a set of relations ('tpp|ntpp'). Repeatable.")
  private List<Mapping> mappings = new ArrayList<>();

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
  private double tolerance = Interpretation.DEFAULT_TOLERANCE;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Also apply these RIF Core rules. Repeatable.")
  private List<Path> rules = new ArrayList<>();

  @Option(names = "--remote-imports", description = "Let rule files import documents over HTTP.")
  private boolean allowsRemoteImports;

  InputOptions input() {
    return input;
  }

  /** Decides the union of all graphs. */
  Reasoning reasonOver(Feed feed) {
    Reasoning reasoning = decide(feed);
    reasoning.requirePlaces();
    return reasoning;
  }

  /** Only rules need the files as a Jena graph. */
  Reasoning decide(Feed feed) {
    if (rules.isEmpty()) {
      return Reasoning.of(feed, interpretation(mappings, partitions));
    }
    Recording data = new Recording(feed);
    return new ReasonedDataset(data, setup(data, Entailment.ALL), unused -> {})
        .merge(List.of(Quad.defaultGraphIRI, Quad.unionGraph))
        .reasoning();
  }

  boolean hasRules() {
    return !rules.isEmpty();
  }

  private Interpretation interpretation(List<Mapping> predicates, List<String> classes) {
    return new Interpretation(
        predicates,
        classes,
        Interpretation.Idiom.of(!ignoresKnownVocabularies, readsReified, readsLatLong),
        tolerance,
        new Literals());
  }

  Setup setup(Recording data, Entailment entailment) {
    List<Mapping> expanded =
        mappings.stream()
            .flatMap(
                m ->
                    data.prefixes().iris(m.predicate()).stream()
                        .map(iri -> new Mapping(iri, m.sense())))
            .toList();
    List<String> classes =
        partitions.stream().flatMap(name -> data.prefixes().iris(name).stream()).toList();
    return new Setup(interpretation(expanded, classes), entailment, rules, allowsRemoteImports);
  }

  static TopologicalProperty property(String name) {
    return parse(name, OptionValues::property);
  }

  /** Parses a value so that picocli names the option if it is bad. */
  static <T> T parse(String value, Function<String, T> parser) {
    try {
      return parser.apply(value);
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static final class MappingConverter implements ITypeConverter<Mapping> {
    @Override
    public Mapping convert(String value) {
      int split = value.lastIndexOf('=');
      if (split < 1) {
        throw new TypeConversionException("'" + value + "' is not of the form IRI=sfWithin");
      }
      return new Mapping(
          value.substring(0, split), parse(value.substring(split + 1), OptionValues::sense));
    }
  }

  static final class ToleranceConverter implements ITypeConverter<Double> {
    @Override
    public Double convert(String value) {
      return parse(value, OptionValues::tolerance);
    }
  }
}
