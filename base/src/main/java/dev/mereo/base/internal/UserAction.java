package dev.mereo.base.internal;

/**
 * Spells what a message can tell its reader to do: as a flag or command, as a call of the library,
 * and as a term of a Fuseki configuration. The plugin reads no data files and no sources, so it has
 * no terms for those.
 */
public enum UserAction {
  MAP("--map", "Options.withMapping", "mereo:map"),

  /** Takes a predicate and a meaning. */
  MAP_AS(
      "--map '%s=%s'",
      "Options.withMapping(\"%s\", \"%s\")",
      "mereo:map [ mereo:predicate <%s> ; mereo:property geo:%s ]"),
  MAP_ANY(
      "--map IRI=sfWithin",
      "Options.withMapping(predicate, SF_WITHIN)",
      "mereo:map [ mereo:predicate <IRI> ; mereo:property geo:sfWithin ]"),
  PARTITION("--partition", "Options.withPartition", "mereo:partition"),
  READ_REIFIED("--reified", "Options.withReified(true)", "mereo:reified true"),
  READ_LAT_LONG("--lat-long", "Options.withLatLong(true)", "mereo:latLong true"),
  ALLOW_REMOTE_IMPORTS(
      "--remote-imports", "Options.withRemoteImports(true)", "mereo:remoteImports true"),
  CHECK("'mereo check'", "check()", "the operation mereo:check"),

  /** Takes two places. */
  RELATE(
      "'mereo relate %s %s'",
      "relate(\"%s\", \"%s\")", "the operation mereo:relate with a=%s and b=%s"),
  SHOW_ALL("--all", "CheckResult.writeInFull"),
  CHECK_AND_SHOW_ALL("mereo check --all", "CheckResult.writeInFull"),
  SHOW_JSON("--format json", "ReportFormat.JSON"),
  SYNTAX("--syntax", "DataFiles.withSyntax"),

  /** Takes an extension. */
  SYNTAX_OF("--syntax %s", "DataFiles.withSyntax(\"%s\")"),

  /** Takes the name of a character set. */
  ENCODING_OF("--encoding %s", "DataFiles.withEncoding(Charset.forName(\"%s\"))"),
  CATALOG("--catalog", "DataFiles.withCatalog"),
  ALLOW_REMOTE_CONTEXTS("--remote-contexts", "DataFiles.withRemoteContexts(true)"),
  SOURCE("--source", "location for Sources.open"),
  SOURCE_TIMEOUT("--source-timeout", "the timeout of Sources.open"),
  NO_PRUNING("--no-pruning", "Broker.withPruning(false)"),
  PRESUME_REGIONS("--regions", "Containment.presumingRegions()");

  private final String commandLine;
  private final String library;
  private final String fuseki;

  UserAction(String commandLine, String library) {
    this(commandLine, library, library);
  }

  UserAction(String commandLine, String library, String fuseki) {
    this.commandLine = commandLine;
    this.library = library;
    this.fuseki = fuseki;
  }

  /** The words for the {@linkplain Frontend#current current} front end. */
  public String words(String... arguments) {
    return wordsFor(Frontend.current(), arguments);
  }

  /** For a message that is made on a thread other than the caller's. */
  public String wordsFor(Frontend frontend, String... arguments) {
    String template =
        switch (frontend) {
          case COMMAND_LINE -> commandLine;
          case LIBRARY -> library;
          case FUSEKI -> fuseki;
        };
    Object[] escaped = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      escaped[i] =
          switch (frontend) {
            case COMMAND_LINE -> arguments[i].replace("'", "'\\''");
            case LIBRARY -> arguments[i].replace("\\", "\\\\").replace("\"", "\\\"");
            case FUSEKI -> arguments[i];
          };
    }
    return String.format(template, escaped);
  }
}
