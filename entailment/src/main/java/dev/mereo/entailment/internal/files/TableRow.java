package dev.mereo.entailment.internal.files;

import dev.mereo.entailment.internal.data.PlainNames;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Holds a row of a table with its cells tidied.
 *
 * @param line where it starts
 * @param nextLine where the next one does, as a cell may have several lines
 */
record TableRow(long line, long nextLine, List<String> cells) {
  /**
   * Visits every row, the empty ones too.
   *
   * @throws CSVException if the quotes in a row are wrong
   */
  static void forEach(Reader text, char separator, Consumer<TableRow> visitor) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = format.parse(text)) {
      long line = 1;
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
          cells.add(unwrap(PlainNames.tidy(cell)));
        }
        TableRow row = new TableRow(line, parser.getCurrentLineNumber() + 1, cells);
        visitor.accept(row);
        line = row.nextLine();
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() == null ? new IOException(e) : e.getCause();
    }
  }

  /** Exports write ="01001" to keep a spreadsheet from dropping the zero. */
  private static String unwrap(String cell) {
    return cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")
        ? cell.substring(2, cell.length() - 1)
        : cell;
  }

  /** Empty beyond the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** How many cells from a column on are not empty. */
  int filledFrom(int column) {
    int count = 0;
    for (int i = column; i < cells.size(); i++) {
      count += cells.get(i).isEmpty() ? 0 : 1;
    }
    return count;
  }
}
