package dev.mereo.cli.internal.csp;

import dev.mereo.base.internal.InputLimit;
import dev.mereo.cli.internal.console.Console;
import dev.mereo.entailment.internal.data.InputException;
import java.io.IOException;
import java.io.Reader;

/** Cuts the lines of a text in GQR's format into words and brackets. A {@code #} ends a line. */
final class CspTokens {
  private static final InputLimit LINES = new InputLimit("lines", 50_000_000, "lines");
  private static final InputLimit WIDTH = new InputLimit("line", 10_000, "characters");
  private static final int LONGEST_QUOTE = 30;

  private final String file;
  private final Reader text;
  private final long mostLines = LINES.value();
  private final long mostCharacters = WIDTH.value();
  private final char[] buffer = new char[1 << 13];
  private int next;
  private int filled;
  private String line = "";
  private long number;
  private int position;

  CspTokens(String file, Reader text) {
    this.file = file;
    this.text = text;
  }

  long lineNumber() {
    return number;
  }

  /** Moves to the next line that has more than a comment, if there is one. */
  boolean nextLine() throws IOException {
    while (hasMore()) {
      if (++number > mostLines) {
        throw error("the file is longer than " + LINES.describe());
      }
      line = readLine();
      position = 0;
      if (!isAtEnd()) {
        return true;
      }
    }
    return false;
  }

  private boolean hasMore() throws IOException {
    if (next == filled) {
      next = 0;
      filled = Math.max(0, text.read(buffer));
    }
    return next < filled;
  }

  private String readLine() throws IOException {
    String result = "";
    while (hasMore()) {
      int start = next;
      while (next < filled && buffer[next] != '\n' && buffer[next] != '\r') {
        next++;
      }
      result = result.concat(new String(buffer, start, next - start));
      if (result.length() > mostCharacters) {
        throw error("the line is longer than " + WIDTH.describe());
      }
      if (next < filled) {
        if (buffer[next++] == '\r' && hasMore() && buffer[next] == '\n') {
          next++;
        }
        break;
      }
    }
    return result;
  }

  /** Whether the line has no more tokens. */
  boolean isAtEnd() {
    while (position < line.length() && isSpace(line.charAt(position))) {
      position++;
    }
    return position == line.length() || line.charAt(position) == '#';
  }

  /** The next word or bracket, or nothing at the end of the line. */
  String next() {
    if (isAtEnd()) {
      return "";
    }
    int start = position++;
    if (!endsWord(line.charAt(start))) {
      while (position < line.length() && !endsWord(line.charAt(position))) {
        position++;
      }
    }
    return line.substring(start, position);
  }

  /** What is left once {@link #isAtEnd}: a comment with its {@code #}, or nothing. */
  String comment() {
    return line.substring(position);
  }

  private static boolean endsWord(char c) {
    return c == '(' || c == ')' || c == '#' || isSpace(c);
  }

  /** Files that are joined with {@code cat} keep their byte-order marks. */
  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || (c > '~' && (c == '\ufeff' || Character.isSpaceChar(c)));
  }

  InputException expected(String wanted, String token) {
    return error("expected " + wanted + ", but found " + quote(token));
  }

  static String quote(String token) {
    if (token.isEmpty()) {
      return "the end of the line";
    }
    boolean isLong = token.length() > LONGEST_QUOTE;
    return "'"
        + Console.printable(isLong ? token.substring(0, LONGEST_QUOTE) + "..." : token)
        + "'";
  }

  InputException error(String cause) {
    return InputException.at(file, number, -1, cause);
  }
}
