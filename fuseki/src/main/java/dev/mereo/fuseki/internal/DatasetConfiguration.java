package dev.mereo.fuseki.internal;

import dev.mereo.Entailment;
import dev.mereo.Options;
import dev.mereo.Options.PredicateMapping;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.OptionValues;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.vocabulary.RDF;

/**
 * Reads what a configuration says about a {@code mereo:ReasonedDataset}. A mistake is never
 * ignored: it gives an {@link InputException} that names the property.
 */
final class DatasetConfiguration {
  private static final List<String> PROPERTIES =
      List.of(
          "dataset",
          "map",
          "partition",
          "knownVocabularies",
          "reified",
          "latLong",
          "tolerance",
          "entailment",
          "rules",
          "remoteImports",
          "guard",
          "timeout",
          "allowService",
          "allowLoad");

  private final Resource root;

  DatasetConfiguration(Resource root) {
    this.root = root;
    for (Statement statement : root.listProperties().toList()) {
      String iri = statement.getPredicate().getURI();
      if (iri.startsWith(Plugin.NAMESPACE)
          && !PROPERTIES.contains(iri.substring(Plugin.NAMESPACE.length()))) {
        throw new InputException(
            "<%s> is unknown; the properties are mereo:%s"
                .formatted(iri, String.join(", mereo:", PROPERTIES)));
      }
    }
  }

  Resource dataset() {
    return one(root, "dataset", DatasetConfiguration::typed)
        .orElseThrow(() -> new InputException("mereo:dataset is missing"));
  }

  boolean isGuarded() {
    return flag("guard");
  }

  RequestLimits limits() {
    return new RequestLimits(
        one(root, "timeout", value -> OptionValues.time(text(value))).orElse(Duration.ZERO),
        flag("allowService"),
        flag("allowLoad"));
  }

  Options options() {
    Options usual = Options.defaults();
    Options options =
        usual
            .withKnownVocabularies(
                one(root, "knownVocabularies", DatasetConfiguration::truth)
                    .orElse(usual.readsKnownVocabularies()))
            .withReified(flag("reified"))
            .withLatLong(flag("latLong"))
            .withTolerance(
                one(root, "tolerance", value -> OptionValues.tolerance(text(value)))
                    .orElse(usual.tolerance()))
            .withEntailment(
                one(root, "entailment", DatasetConfiguration::entailment)
                    .orElse(usual.entailment()))
            .withRemoteImports(flag("remoteImports"));
    for (PredicateMapping mapping : all(root, "map", DatasetConfiguration::mapping)) {
      options = options.withMapping(mapping.predicate(), mapping.meaning());
    }
    for (Resource type : all(root, "partition", DatasetConfiguration::type)) {
      options = options.withPartition(type);
    }
    for (Path file : all(root, "rules", DatasetConfiguration::file).stream().sorted().toList()) {
      options = options.withRules(file);
    }
    return options;
  }

  private boolean flag(String name) {
    return one(root, name, DatasetConfiguration::truth).orElse(false);
  }

  private static <T> Optional<T> one(Resource subject, String name, Function<RDFNode, T> reader) {
    List<T> values = all(subject, name, reader);
    if (values.size() > 1) {
      throw new InputException("mereo:" + name + " is given more than once");
    }
    return values.stream().findFirst();
  }

  private static <T> List<T> all(Resource subject, String name, Function<RDFNode, T> reader) {
    try {
      return subject
          .listProperties(ResourceFactory.createProperty(Plugin.NAMESPACE + name))
          .mapWith(Statement::getObject)
          .mapWith(reader)
          .toList();
    } catch (InputException e) {
      throw new InputException("mereo:" + name + ": " + e.getMessage());
    }
  }

  private static String text(RDFNode value) {
    return value.isLiteral() ? value.asLiteral().getLexicalForm() : value.toString();
  }

  private static InputException not(String expected, RDFNode value) {
    return new InputException("'" + text(value) + "' is not " + expected);
  }

  private static Resource typed(RDFNode value) {
    if (!value.isResource() || !value.asResource().hasProperty(RDF.type)) {
      throw not("a dataset with an rdf:type in this configuration", value);
    }
    return value.asResource();
  }

  private static Resource type(RDFNode value) {
    if (!value.isURIResource()) {
      throw not("the IRI of a class", value);
    }
    return value.asResource();
  }

  private static boolean truth(RDFNode value) {
    return switch (text(value)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw not("true or false", value);
    };
  }

  private static Entailment entailment(RDFNode value) {
    return Arrays.stream(Entailment.values())
        .filter(level -> level.name().equalsIgnoreCase(text(value)))
        .findFirst()
        .orElseThrow(() -> not("none, rdfs or all", value));
  }

  private static Path file(RDFNode value) {
    try {
      if (value.isLiteral()) {
        return Path.of(text(value));
      }
      if (text(value).startsWith("file:")) {
        return Path.of(URI.create(URI.create(text(value)).toASCIIString()));
      }
    } catch (IllegalArgumentException e) {
      throw not("the name of a file (" + e.getMessage() + ")", value);
    }
    throw not("a local file", value);
  }

  private static PredicateMapping mapping(RDFNode value) {
    InputException malformed =
        new InputException("write [ mereo:predicate <IRI> ; mereo:property geo:sfWithin ]");
    if (!value.isResource()) {
      throw malformed;
    }
    String predicate =
        one(value.asResource(), "predicate", Function.identity())
            .filter(RDFNode::isURIResource)
            .map(iri -> "<" + text(iri) + ">")
            .orElseThrow(() -> malformed);
    return one(value.asResource(), "property", name -> new PredicateMapping(predicate, text(name)))
        .orElseThrow(() -> malformed);
  }
}
