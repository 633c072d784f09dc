package dev.mereo.cli.internal.options;

import dev.mereo.DataFiles;
import dev.mereo.entailment.internal.files.CharsetDetection;
import dev.mereo.entailment.internal.files.FetchedDocument;
import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.files.FileSyntax;
import dev.mereo.entailment.internal.files.OwlOptions;
import dev.mereo.entailment.internal.files.ReadOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** Declares the options that say how files are decoded and parsed, which every command has. */
public final class InputOptions {
  public static final String FILES =
      "RDF, OWL, GeoJSON, or tables of subject, relation and object. Also folders, and - for standard input.";

  @Option(
      names = "--syntax",
      paramLabel = "ttl|csv|...",
      converter = SyntaxConverter.class,
      description = "Read the files as if they had this extension. Default: by name and content.")
  private @Nullable String syntax;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = EncodingConverter.class,
      description = "The encoding of files that are not Unicode, such as windows-1252.")
  private @Nullable Charset encoding;

  @Option(names = "--remote-contexts", description = "Let JSON-LD files fetch contexts over HTTP.")
  private boolean fetchesContexts;

  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description =
          "An XML catalogue that gives local files for owl:imports or, for query, a catalogue of sources in Turtle. Repeatable.")
  private List<Path> catalogues = new ArrayList<>();

  private List<Path> ofSources = List.of();

  /** Takes out the catalogues that describe sources. For any other command they are an error. */
  public List<Path> takeSourceCatalogues() {
    ofSources = catalogues.stream().filter(file -> !FileSet.isCatalogueOfImports(file)).toList();
    return ofSources;
  }

  ReadOptions options() {
    return new ReadOptions(
        syntax == null ? null : FileSyntax.named(syntax), encoding, fetchesContexts);
  }

  DataFiles files(List<String> names) {
    DataFiles files = DataFiles.named(names).withRemoteContexts(fetchesContexts);
    files = syntax == null ? files : files.withSyntax(syntax);
    files = encoding == null ? files : files.withEncoding(encoding);
    for (Path file : importCatalogues()) {
      files = files.withCatalog(file);
    }
    return files;
  }

  public FileSet feed(List<String> files) {
    return feed(files, List.of());
  }

  FileSet feed(List<String> files, List<FetchedDocument> dumps) {
    return new FileSet(files, dumps, options(), OwlOptions.of(importCatalogues()));
  }

  private List<Path> importCatalogues() {
    return catalogues.stream().filter(file -> !ofSources.contains(file)).toList();
  }

  static final class SyntaxConverter implements ITypeConverter<String> {
    @Override
    public String convert(String value) {
      ReasoningOptions.parse(value, FileSyntax::named);
      return value;
    }
  }

  /** Reads the name of a character set. */
  public static final class EncodingConverter implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String value) {
      return ReasoningOptions.parse(value, CharsetDetection::named);
    }
  }
}
