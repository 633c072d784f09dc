package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.data.Prefixes;
import dev.mereo.entailment.internal.data.TripleFeed;
import dev.mereo.entailment.internal.files.FileSelection.DataFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/**
 * Reads files, folders and standard input as one feed, followed by the files that they import. The
 * order they are given in changes nothing.
 */
public final class FileSet implements TripleFeed {
  static {
    JenaSystem.init();
  }

  /** The code of the warning for an import that has no file. */
  public static final String UNRESOLVED_IMPORT = "unresolved-import";

  private final FileSelection selection;
  private final List<FetchedDocument> downloads;
  private final OwlOptions owl;
  private final List<XmlCatalogue> catalogues;

  /** With no downloads and no catalogue. */
  public FileSet(List<String> arguments, ReadOptions options) {
    this(arguments, List.of(), options, OwlOptions.NONE);
  }

  /**
   * Finds the files and their syntaxes.
   *
   * @throws InputException if one is missing or is not data
   */
  public FileSet(
      List<String> arguments,
      List<FetchedDocument> downloads,
      ReadOptions options,
      OwlOptions owl) {
    this.owl = owl;
    this.downloads = downloads;
    catalogues = owl.catalogues().stream().map(file -> new XmlCatalogue(file, options)).toList();
    selection = new FileSelection(arguments, downloads, options);
  }

  /** Whether an argument stands for the file, so that writing it would destroy an input. */
  public static boolean includes(String argument, Path file) {
    try {
      if (argument.equals(InputFile.STANDARD)) {
        return Files.isRegularFile(file) && isSame(Path.of("/dev/stdin"), file);
      }
      Path path = Path.of(argument);
      return Files.isDirectory(path)
          ? new Folder(path).files().stream().anyMatch(found -> isSame(found, file))
          : isSame(path, file);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Whether a file is XML but no RDF. One that cannot be read passes, and is refused later. */
  public static boolean isCatalogueOfImports(Path file) {
    try {
      InputFile input = InputFile.of(file.toString(), file, new ReadOptions(null, null, false));
      if (input.isPipe()) {
        return true;
      }
      String head = input.headText();
      return XmlSyntaxDetection.begins(head) && !head.contains(RDF.uri);
    } catch (IOException e) {
      return true;
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void sendTo(Sink sink) {
    send(sink, index -> index, input -> {});
  }

  /** The same files, with blank nodes apart from those of any set of fewer than so many. */
  public TripleFeed after(int files) {
    return sink -> send(sink, index -> files + index, input -> {});
  }

  /**
   * Sends the files with blank nodes that do not depend on which other files there are. The caller
   * must keep those of different files apart.
   *
   * @param fingerprints is given a hash of each file's content before its triples
   */
  public void sendUnscopedTo(Sink sink, Consumer<String> fingerprints) {
    send(sink, index -> 0, input -> fingerprints.accept(input.fingerprint()));
  }

  private void send(Sink target, IntUnaryOperator scopes, Consumer<InputFile> starts) {
    selection.warning().ifPresent(target::warning);
    List<DataFile> files = new ArrayList<>(selection.files());
    OwlImports sink = new OwlImports(target, catalogues);
    Prefixes prefixes = new Prefixes();
    @Nullable FeatureNames featureNames = null;
    for (int index = 0; index < files.size() || addImport(sink, files); index++) {
      InputFile input = files.get(index).input();
      FileSyntax syntax = files.get(index).syntax();
      int scope = scopes.applyAsInt(index);
      starts.accept(input);
      sink.enter(input);
      sink.begin(input.name());
      try {
        if (syntax.isOwl()) {
          owl.reader().accept(OntologyDocument.of(input, syntax, scope), sink);
          sink.addPrefixesTo(prefixes);
        } else if (syntax.isRdf()) {
          new RdfParserRun(input, syntax, scope, sink, prefixes).parse();
        } else {
          featureNames =
              featureNames == null
                  ? new FeatureNames(List.copyOf(files), prefixes, sink)
                  : featureNames;
          CellTriples cells = new CellTriples(input, scope, featureNames, sink);
          if (syntax == FileSyntax.TABLE) {
            new TableReader(input, cells).read();
          } else {
            new GeoJsonTriples(input, featureNames.prescan(input), cells).read();
          }
          cells.finish();
        }
      } catch (IOException e) {
        throw input.unreadable(e, -1);
      } catch (InputException e) {
        throw downloads.isEmpty()
            ? e
            : new InputException(
                downloads.get(0).redaction().apply(String.valueOf(e.getMessage())));
      }
      sink.leave();
    }
    sink.finish();
  }

  /** Only once all other files are read is it known which imports they meet. */
  private static boolean addImport(OwlImports imports, List<DataFile> files) {
    for (Optional<InputFile> next = imports.next(); next.isPresent(); next = imports.next()) {
      Optional<DataFile> file = FileSelection.imported(next.get());
      if (file.isPresent()) {
        if (!file.get().syntax().isRdf()) {
          throw next.get().error(-1, "it is imported, but is " + file.get().syntax().label());
        }
        return files.add(file.get());
      }
    }
    return false;
  }
}
