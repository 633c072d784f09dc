package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.InputException;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;

/** Reads a table of subject, relation and object as a spreadsheet saves it. */
final class TableReader {
  private static final Pattern PREFIX =
      Pattern.compile("(?i)@?prefix +([\\w.-]*): *<([^> ]*)>[ .]*");

  private final InputFile input;
  private final CellTriples cells;
  private final TableLayout layout;
  private final RepeatedWarning skipped;

  /** Whether the titles above the table are past. */
  private boolean hasStarted;

  private boolean hasStatements;
  private long line = 1;

  TableReader(InputFile input, CellTriples cells) throws IOException {
    this.input = input;
    this.cells = cells;
    this.skipped = new RepeatedWarning(input, "skipped-rows");
    byte[] bytes = input.head();
    String head = new String(bytes, input.charset(bytes)).replace("\ufeff", "");
    this.layout =
        TableLayout.of(head)
            .orElseThrow(
                () ->
                    input.error(
                        -1,
                        "cannot tell the three columns of this table; it needs a header that names"
                            + " subject, relation and object, with commas, semicolons or tabs"));
  }

  static boolean isComment(TableRow row) {
    return row.cell(0).startsWith("# ");
  }

  void read() throws IOException {
    try (StrictDecoder text = input.text()) {
      text.startToken(line);
      TableRow.forEach(
          text,
          layout.separator(),
          row -> {
            accept(row);
            line = row.nextLine();
            text.startToken(line);
          });
    } catch (CSVException e) {
      throw input.error(
          line,
          "a quote in this row is not closed, or text follows it; within a quoted cell, write a"
              + " quote twice");
    }
    if (!hasStatements && skipped.warning().isPresent()) {
      throw new InputException(skipped.warning().get().message() + ", and no row is complete");
    }
    if (!hasStatements) {
      cells.warn(new RepeatedWarning(input, "skipped-files").add(-1, "this table has no rows"));
    }
    cells.warn(skipped);
  }

  private void accept(TableRow row) {
    int filled = row.filledFrom(0);
    if (filled == 0 || isComment(row) || (filled < 3 && declaresPrefix(row))) {
      return;
    }
    String subject = row.cell(layout.subject());
    String relation = row.cell(layout.relation());
    String object = row.cell(layout.object());
    boolean hasHeader = !layout.heading().isEmpty();
    if (hasHeader && relation.equalsIgnoreCase(layout.heading())) {
      hasStarted = true;
      return;
    }
    String missing = missing(subject, relation, object);
    hasStarted =
        hasStarted
            || (!hasHeader && missing.isEmpty())
            || ((!hasHeader || missing.isEmpty()) && RelationWords.ofCell(relation).isPresent());
    if (!hasStarted) {
      return;
    }
    requireWidth(row);
    if (missing.isEmpty()) {
      cells.state(subject, relation, object, row.line());
      hasStatements = true;
    } else {
      skipped.add(row.line(), "this row has no " + missing + ", and is skipped");
    }
  }

  private boolean declaresPrefix(TableRow row) {
    Matcher prefix = PREFIX.matcher(String.join(" ", row.cells()));
    if (prefix.matches()) {
      cells.declare(prefix.group(1), prefix.group(2));
    }
    return prefix.matches();
  }

  private static String missing(String subject, String relation, String object) {
    if (CellTriples.isBlank(subject)) {
      return "subject";
    }
    return CellTriples.isBlank(relation) ? "relation" : CellTriples.isBlank(object) ? "object" : "";
  }

  /** A spreadsheet gives all rows one width, so another means that the cells have shifted. */
  private void requireWidth(TableRow row) {
    if (row.filledFrom(layout.width()) > 0) {
      throw input.error(
          row.line(),
          "this row has more than the table's %d cells; put a cell that holds a separator in quotes"
              .formatted(layout.width()));
    }
    int needed = 1 + Math.max(layout.relation(), Math.max(layout.subject(), layout.object()));
    if (row.cells().size() > 1 && row.cells().size() < needed) {
      throw input.error(
          row.line(),
          "this row is cut short: it has %d of %d cells".formatted(row.cells().size(), needed));
    }
  }
}
