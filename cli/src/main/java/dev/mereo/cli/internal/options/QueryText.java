package dev.mereo.cli.internal.options;

import dev.mereo.broker.internal.query.QueryParser;
import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.files.InputFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * Holds a SPARQL query as the user gave it.
 *
 * @param source the file, or the option that held the text
 */
public record QueryText(String source, String text, @Nullable String base) {
  /** A query has a brace, unless it is a bare DESCRIBE. */
  private static final Pattern QUERY =
      Pattern.compile("(?is).*(\\{|\\b(select|ask|construct|describe)\\s).*");

  /** A query that is given as text is called by the name. */
  public static QueryText of(String argument, String name, InputOptions input) {
    Optional<Path> file = existing(argument);
    if (file.isPresent() || argument.equals("-")) {
      String base = file.map(path -> path.toAbsolutePath().toUri().toString()).orElse(null);
      return new QueryText(argument, InputFile.readText(argument, input.options()), base);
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

  /** The query's own prefixes override all others. */
  public Query parse(Map<String, String> prefixes) {
    return QueryParser.parse(source, text, base, prefixes);
  }
}
