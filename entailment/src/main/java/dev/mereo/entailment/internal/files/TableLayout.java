package dev.mereo.entailment.internal.files;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Infers how a table is laid out from its first rows.
 *
 * @param width how many cells a row may fill
 * @param heading the header's word for the relation, or empty if there is no header
 * @param isEvident whether a header or the relations show that the table is one of statements
 */
record TableLayout(
    char separator,
    int subject,
    int relation,
    int object,
    int width,
    String heading,
    boolean isEvident) {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])");
  private static final String SEPARATORS = "\t;,|";
  private static final int MOST_ROWS = 500;

  // The earlier name wins. "Parent" and "child" are not here, since either may be the subject.
  private static final List<String> SUBJECTS =
      List.of("subject", "subj", "s", "from", "placea", "place1", "place", "name", "a");
  private static final List<String> RELATIONS =
      List.of("relation", "predicate", "relationship", "property", "rel", "pred", "p");
  private static final List<String> OBJECTS =
      List.of("object", "obj", "o", "to", "placeb", "place2", "other", "b");

  /** The layout of the table that starts with this text, if it can be one of statements. */
  static Optional<TableLayout> of(String head) {
    Matcher declared = SEPARATOR_LINE.matcher(head);
    String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
    Optional<TableLayout> best = Optional.empty();
    long bestScore = 0;
    for (int i = 0; i < separators.length(); i++) {
      List<TableRow> rows = sample(head, separators.charAt(i));
      Optional<TableLayout> layout = of(rows, separators.charAt(i));
      long score = layout.map(l -> rows.size() + (l.isEvident() ? MOST_ROWS : 0)).orElse(0);
      if (score > bestScore) {
        best = layout;
        bestScore = score;
      }
    }
    return best;
  }

  /** The rows that are full enough to be a header or a statement. */
  private static List<TableRow> sample(String head, char separator) {
    List<TableRow> rows = new ArrayList<>();
    try {
      TableRow.forEach(
          new StringReader(head),
          separator,
          row -> {
            if (rows.size() < MOST_ROWS && row.filledFrom(0) >= 3 && !TableReader.isComment(row)) {
              rows.add(row);
            }
          });
    } catch (IOException e) {
      // The separator is wrong, the head ends within quotes, or reading will report the fault.
      return rows;
    }
    return rows;
  }

  private static Optional<TableLayout> of(List<TableRow> rows, char separator) {
    for (TableRow row : rows) {
      int subject = column(row, SUBJECTS);
      int relation = column(row, RELATIONS);
      int object = column(row, OBJECTS);
      // Without a target, a column of sources tells where each row comes from.
      if (subject < 0 && object < 0) {
        subject = column(row, List.of("source"));
        object = column(row, List.of("target"));
      }
      if (subject >= 0 && relation >= 0 && object >= 0) {
        return Optional.of(
            new TableLayout(
                separator,
                subject,
                relation,
                object,
                row.cells().size(),
                row.cell(relation),
                true));
      }
    }
    return rows.isEmpty() ? Optional.empty() : byContent(rows, separator);
  }

  private static int column(TableRow header, List<String> names) {
    List<String> cells =
        header.cells().stream()
            .map(cell -> RelationWords.fold(cell).replaceAll("^[#?]|(id|iri|uri)$", ""))
            .toList();
    return names.stream().mapToInt(cells::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** The relation is where the known words are, and the places are on either side of it. */
  private static Optional<TableLayout> byContent(List<TableRow> rows, char separator) {
    int widest = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int wordiest =
        IntStream.range(0, widest)
            .boxed()
            .max(Comparator.comparingInt(column -> withWord(rows, column).size()))
            .orElse(0);
    List<TableRow> known = withWord(rows, wordiest);
    List<TableRow> data = known.isEmpty() ? rows : known;
    List<Integer> used =
        IntStream.range(0, widest)
            .filter(column -> data.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .boxed()
            .toList();
    int position = known.isEmpty() ? 1 : used.indexOf(wordiest);
    int relation = used.get(position);
    boolean isAmidPlaces = !known.isEmpty() && (position == 1 || position == used.size() - 2);
    if ((used.size() > 3 && !isAmidPlaces)
        || data.stream().anyMatch(row -> row.cell(relation).matches("[\\d.,+-]+"))) {
      return Optional.empty();
    }
    List<Integer> places = new ArrayList<>(used);
    places.remove(position);
    int first = used.size() == 3 ? 0 : position - 1;
    Optional<TableRow> header =
        rows.stream().filter(row -> column(row, RELATIONS) == relation).findFirst();
    int left = places.get(first);
    int right = places.get(first + 1);
    boolean isReversed =
        header
            .filter(row -> column(row, SUBJECTS) == right || column(row, OBJECTS) == left)
            .isPresent();
    return Optional.of(
        new TableLayout(
            separator,
            isReversed ? right : left,
            relation,
            isReversed ? left : right,
            data.stream().mapToInt(row -> row.cells().size()).min().orElse(0),
            header.map(row -> row.cell(relation)).orElse(""),
            2 * known.size() >= rows.size() || (header.isPresent() && !known.isEmpty())));
  }

  private static List<TableRow> withWord(List<TableRow> rows, int column) {
    return rows.stream().filter(row -> RelationWords.ofCell(row.cell(column)).isPresent()).toList();
  }
}
