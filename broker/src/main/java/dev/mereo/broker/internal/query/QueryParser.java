package dev.mereo.broker.internal.query;

import dev.mereo.calculus.TopologicalProperty;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.rewrite.internal.functions.GeoFunctions;
import java.util.Map;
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

/** Parses SPARQL with the usual prefixes, and words its errors with their positions. */
public final class QueryParser {
  private static final Map<String, String> USUAL_PREFIXES =
      Map.of(
          "geo", TopologicalProperty.NAMESPACE,
          "geof", GeoFunctions.NAMESPACE,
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

  private QueryParser() {}

  /** The prefixes of the data override the usual ones. */
  public static PrefixMapping prefixesWith(Map<String, String> ofData) {
    Query query = new Query();
    USUAL_PREFIXES.forEach(query::setPrefix);
    ofData.forEach(query::setPrefix);
    return query.getPrefixMapping();
  }

  /**
   * The query's own prefixes override all others.
   *
   * @param source what an error calls the text
   */
  public static Query parse(
      String source, String text, @Nullable String base, Map<String, String> prefixes) {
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
  private static String describe(QueryException failure) {
    if (failure.getCause() instanceof StackOverflowError) {
      return ": nested too deeply to read";
    }
    if (UPDATE.matcher(String.valueOf(failure.getMessage())).lookingAt()) {
      return ": this is an update, and a query changes no data";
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
