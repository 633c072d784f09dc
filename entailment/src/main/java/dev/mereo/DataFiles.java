package dev.mereo;

import dev.mereo.entailment.internal.files.FileSet;
import dev.mereo.entailment.internal.files.FileSyntax;
import dev.mereo.entailment.internal.files.OwlOptions;
import dev.mereo.entailment.internal.files.ReadOptions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Files and folders of the default file system, and how to parse them. They may hold RDF, GeoJSON,
 * or tables of subject, relation and object, and may be compressed. OWL/XML, functional and
 * Manchester syntax need {@code mereo-owl} on the class path.
 *
 * <p>Nothing is opened until {@link Mereo#read(DataFiles, Options)}. Immutable: each {@code with}
 * method gives a changed copy.
 */
public final class DataFiles {
  private final List<String> names;
  private final ReadOptions reading;
  private final List<Path> catalogs;

  private DataFiles(List<String> names, ReadOptions reading, List<Path> catalogs) {
    this.names = names;
    this.reading = reading;
    this.catalogs = catalogs;
  }

  /** Their order changes nothing. */
  public static DataFiles of(Path... paths) {
    return named(
        Stream.of(paths)
            .map(path -> path.toFile().getPath())
            .map(name -> name.equals("-") ? "./-" : name)
            .toList());
  }

  /** Takes names as a user types them, where {@code -} is standard input. */
  public static DataFiles named(List<String> names) {
    return new DataFiles(List.copyOf(names), new ReadOptions(null, null, false), List.of());
  }

  /**
   * Reads the files as if they had an extension, such as {@code ttl} or {@code csv}. By default,
   * and within a folder, the syntax is found from the name and the content.
   *
   * @throws MereoException if no syntax has it
   */
  public DataFiles withSyntax(String extension) {
    return with(
        new ReadOptions(
            FileSyntax.named(extension), reading.encoding(), reading.fetchesContexts()));
  }

  /** The encoding of files that are not Unicode and declare none. */
  public DataFiles withEncoding(Charset encoding) {
    return with(
        new ReadOptions(
            reading.syntax(), Objects.requireNonNull(encoding), reading.fetchesContexts()));
  }

  /** Whether JSON-LD files may fetch contexts over HTTP. By default they may not. */
  public DataFiles withRemoteContexts(boolean isAllowed) {
    return with(new ReadOptions(reading.syntax(), reading.encoding(), isAllowed));
  }

  /** Also looks in an XML catalogue for the local files of {@code owl:imports}. */
  public DataFiles withCatalog(Path file) {
    return new DataFiles(
        names,
        reading,
        Stream.concat(catalogs.stream(), Stream.of(Objects.requireNonNull(file))).toList());
  }

  private DataFiles with(ReadOptions changed) {
    return new DataFiles(names, changed, catalogs);
  }

  /** The files and folders as reports name them. */
  public List<String> names() {
    return names;
  }

  FileSet open() {
    return new FileSet(names, List.of(), reading, OwlOptions.of(catalogs));
  }

  @Override
  public String toString() {
    return "DataFiles" + names;
  }
}
