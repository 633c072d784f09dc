package dev.mereo.entailment.internal.files;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.CountText;
import dev.mereo.entailment.internal.data.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the data files that some arguments stand for, each once and with its syntax. */
final class FileSelection {
  private static final int MOST_NAMES = 10;

  /** An input that is data. */
  record DataFile(InputFile input, FileSyntax syntax) {}

  private final ReadOptions options;
  private final List<DataFile> files = new ArrayList<>();
  private final SortedSet<String> skipped = new TreeSet<>();
  private final Set<Path> seen = new HashSet<>();

  FileSelection(List<String> arguments, List<FetchedDocument> downloads, ReadOptions options) {
    this.options = options;
    // All names are checked first, so that a slip in the last is found before any pipe is read.
    arguments.forEach(FileSelection::existing);
    List<String> names = arguments.stream().sorted().toList();
    for (String name : names) {
      if (!isFolder(name)) {
        addNamed(name, Path.of(name));
      }
    }
    names.stream().filter(FileSelection::isFolder).forEach(this::addFolder);
    downloads.forEach(download -> addNamed(InputFile.of(download, options)));
  }

  private static void existing(String name) {
    try {
      if (!name.equals(InputFile.STANDARD) && (name.isEmpty() || !Files.exists(Path.of(name)))) {
        throw new InputException(
            // The rest of an address may hold a secret.
            name.contains("://")
                ? name.replaceFirst("//.*@", "//").replaceFirst("[?#].*", "")
                    + ": no such file; an address is read only as a "
                    + UserAction.SOURCE.words()
                : name + ": no such file");
      }
    } catch (InvalidPathException e) {
      throw new InputException(name + ": not a file name in this locale (" + e.getReason() + ")");
    }
  }

  private static boolean isFolder(String name) {
    return !name.equals(InputFile.STANDARD) && Files.isDirectory(Path.of(name));
  }

  private void addNamed(String name, Path path) {
    if (!isCatalogue(path) && isNew(path)) {
      addNamed(InputFile.of(name, path, options));
    }
  }

  private void addNamed(InputFile input) {
    if (!add(input, SyntaxDetection.ofNamed(input))) {
      // No triples are valid RDF, but nothing from a pipe means that its writer failed.
      if (input.isPipe()
          || FileSyntax.ofExtension(input.extension()).filter(FileSyntax::isRdf).isEmpty()) {
        throw input.error(-1, "it is empty");
      }
      skipped.add(input.name() + " (empty)");
    }
  }

  private void addFolder(String name) {
    Folder folder = new Folder(Path.of(name));
    SortedSet<String> others = new TreeSet<>();
    folder.skipped().stream()
        .filter(path -> !seen.contains(identity(path)))
        .forEach(path -> others.add(path.toString()));
    int catalogues = 0;
    for (Path path : folder.files()) {
      InputFile input = InputFile.of(path.toString(), path, options);
      if (isCatalogue(path)) {
        catalogues++;
      } else if (isNew(path) && !add(input, SyntaxDetection.ofFound(input))) {
        others.add(input.name());
      }
    }
    if (others.size() + catalogues == folder.skipped().size() + folder.files().size()) {
      throw new InputException(
          name
              + ": this folder holds no data"
              + (others.isEmpty() ? "" : ", only " + list(others)));
    }
    skipped.addAll(others);
  }

  private boolean add(InputFile input, SyntaxDetection detection) {
    try {
      Optional<FileSyntax> syntax = detection.syntax();
      syntax.ifPresent(found -> files.add(new DataFile(input, found)));
      return syntax.isPresent();
    } catch (UnknownSyntaxException e) {
      if (detection.isMeantAsData()) {
        throw input.error(-1, String.valueOf(e.getMessage()));
      }
      return false;
    } catch (IOException e) {
      throw input.unreadable(e, -1);
    }
  }

  /** It is no data, but belongs with it, and a folder or a wildcard brings it along. */
  private static boolean isCatalogue(Path path) {
    return path.endsWith(XmlCatalogue.USUAL_NAME);
  }

  /** A file that another imports, unless it is blank. */
  static Optional<DataFile> imported(InputFile input) {
    try {
      return SyntaxDetection.ofImported(input).syntax().map(syntax -> new DataFile(input, syntax));
    } catch (UnknownSyntaxException e) {
      throw input.error(-1, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw input.unreadable(e, -1);
    }
  }

  private boolean isNew(Path path) {
    return seen.add(identity(path));
  }

  /** Equal for two names of the same file. */
  static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }

  /** RDF first, since the other syntaxes use its prefixes, and else in the order of their names. */
  List<DataFile> files() {
    return files.stream()
        .sorted(
            Comparator.comparing((DataFile file) -> !file.syntax().isRdf())
                .thenComparing(file -> file.input().name()))
        .toList();
  }

  Optional<Warning> warning() {
    return skipped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "skipped-files",
                "skipped %s with no data to read: %s"
                    .formatted(CountText.of(skipped.size(), "file"), list(skipped))));
  }

  private static String list(SortedSet<String> names) {
    return names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }
}
