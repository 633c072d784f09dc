package dev.mereo.cli;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.files.Input;
import dev.mereo.rewrite.internal.functions.Functions;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/**
 * A SPARQL query as the user gave it.
 *
 * @param source the file, or the option that held the text
 */
record QueryText(String source, String text, @Nullable String base) {
  private static final Map<String, String> USUAL_PREFIXES =
      Map.of(
          "geo", TopologicalProperty.NAMESPACE,
          "geof", Functions.NAMESPACE,
          "sf", "http://www.opengis.net/ont/sf#",
          "gml", "http://www.opengis.net/ont/gml#",
          "uom", "http://www.opengis.net/def/uom/OGC/1.0/",
          "rdf", RDF.uri,
          "rdfs", RDFS.uri,
          "xsd", XSD.NS);

  private static final Pattern POSITION =
      Pattern.compile("(?i)(?:\\s*\\bat )?line (\\d+), column (\\d+)[.:]?");

  private static final Pattern UPDATE =
      Pattern.compile("(?i)Encountered \" \\S+ \"(insert|delete|load|clear|drop|with)\\b");

  /** A query has a brace, unless it is a bare DESCRIBE. */
  private static final Pattern QUERY =
      Pattern.compile("(?is).*(\\{|\\b(select|ask|construct|describe)\\s).*");

  /** A query that is given as text is called by the name. */
  static QueryText of(String argument, String name, InputOptions input) {
    Optional<Path> file = existing(argument);
    if (file.isPresent() || argument.equals("-")) {
      String base = file.map(path -> path.toAbsolutePath().toUri().toString()).orElse(null);
      return new QueryText(argument, Input.readText(argument, input.options()), base);
    }
    if (!QUERY.matcher(argument).matches()) {
      throw new InputException(argument + ": no such file, and not a SPARQL query");
    }
    return new QueryText(name, argument, null);
  }

  private static Optional<Path> existing(String name) {
    try {
      return Optional.of(Path.of(name)).filter(Files::exists);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The prefixes of the data override the usual ones. */
  static PrefixMapping prefixesWith(Map<String, String> ofData) {
    Query query = new Query();
    USUAL_PREFIXES.forEach(query::setPrefix);
    ofData.forEach(query::setPrefix);
    return query.getPrefixMapping();
  }

  /** The query's own prefixes override all others. */
  Query parse(Map<String, String> prefixes) {
    Query query = new Query();
    query.setPrefixMapping(prefixesWith(prefixes));
    try {
      return QueryFactory.parse(query, text, base, Syntax.syntaxARQ);
    } catch (QueryException e) {
      if (e.getCause() instanceof OutOfMemoryError shortage) {
        throw shortage;
      }
      throw new InputException(source + describe(e));
    }
  }

  /** ARQ's message has the exact position, and then lists every token that it would have taken. */
  private String describe(QueryException failure) {
    if (failure.getCause() instanceof StackOverflowError) {
      return ": nested too deeply to read";
    }
    if (UPDATE.matcher(String.valueOf(failure.getMessage())).lookingAt()) {
      return ": this is an update, and 'mereo query' changes no data";
    }
    String message = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    Matcher position = POSITION.matcher(message);
    String place =
        position.find()
            ? ":" + position.group(1) + ":" + position.group(2)
            : failure instanceof QueryParseException parse && parse.getLine() > 0
                ? ":" + parse.getLine() + ":" + parse.getColumn()
                : "";
    return place
        + ": "
        + position
            .replaceFirst("")
            .replaceFirst("^Encountered \" (?:\".*?\"|<\\w+>) \"(.*) \"\"$", "unexpected '$1'")
            .replace("Encountered \"<EOF>\"", "the query ends too soon")
            .strip();
  }
}
