package dev.mereo.base.internal;

import java.util.regex.Pattern;

/** Keeps a message readable, whatever input it quotes. */
public final class MessageLength {
  private static final int KEPT_AT_EACH_END = 300;

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private MessageLength() {}

  /** Text from the data as one line, without control characters that a terminal would obey. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Cuts the middle, since the cause may stand before the quotation or after it. */
  public static String shorten(String message) {
    if (message.codePointCount(0, message.length()) <= 3 * KEPT_AT_EACH_END) {
      return message;
    }
    return message.substring(0, message.offsetByCodePoints(0, KEPT_AT_EACH_END))
        + "..."
        + message.substring(message.offsetByCodePoints(message.length(), -KEPT_AT_EACH_END));
  }
}
