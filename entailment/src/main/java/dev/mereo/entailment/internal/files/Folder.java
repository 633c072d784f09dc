package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the files below a folder, in the order of their names. */
final class Folder {
  /** Hidden files, copies and texts about data, which may all look like data. */
  private static final Pattern NOT_DATA =
      Pattern.compile(
          "(?is)(\\.|~\\$|#).*|.*~|__MACOSX|(readme|licen[cs]e|notice|copying|changelog)(\\.txt)?"
              + "|.*\\.(md|rst|adoc|x?html?|rq|ru|sparql|rif|rifps|bak|old|orig|tmp|part|log)");

  private final List<Path> files = new ArrayList<>();
  private final List<Path> skipped = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();

  Folder(Path root) {
    visit(root);
  }

  /** Those that may be data, going by their names. */
  List<Path> files() {
    return files;
  }

  List<Path> skipped() {
    return skipped;
  }

  private void visit(Path folder) {
    for (Path entry : entries(folder)) {
      if (NOT_DATA.matcher(entry.getFileName().toString()).matches()) {
        skipped.add(entry);
      } else if (Files.isDirectory(entry)) {
        visit(entry);
      } else {
        // A pipe would block, and a broken link leads nowhere.
        (Files.isRegularFile(entry) ? files : skipped).add(entry);
      }
    }
  }

  /** None the second time, which ends any loop of links. */
  private List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return visited.add(folder.toRealPath()) ? entries.sorted().toList() : List.of();
    } catch (IOException e) {
      throw unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw unreadable(folder, new IOException(e.getMessage(), e));
    }
  }

  private static InputException unreadable(Path folder, IOException failure) {
    return new InputException(folder + ": cannot be read: " + InputException.reason(failure));
  }
}
