package dev.mereo.entailment.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mereo.entailment.internal.data.InputException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the encoding of a text from what the text shows. A code page is never guessed.
 *
 * <p>A byte-order mark decides, or UTF-16 if every other byte is zero. Next comes an XML
 * declaration that names neither UTF-8 nor UTF-16, then the encoding that the user gives, unless
 * the text has letters beyond ASCII and is valid UTF-8 throughout, and last UTF-8.
 */
public final class CharsetDetection {
  private static final int TELLING_BYTES = 200;
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");

  private CharsetDetection() {}

  /**
   * The encoding with a name.
   *
   * @throws InputException if there is none
   */
  public static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "'%s' is not a known encoding; try windows-1252, ISO-8859-2, Shift_JIS or the like"
              .formatted(name));
    }
  }

  /** What a byte-order mark, the zero bytes of UTF-16 or an XML declaration says. */
  static Optional<Charset> shownBy(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, TELLING_BYTES), ISO_8859_1);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return Optional.of(UTF_8);
    }
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return Optional.of(named("UTF-32"));
    }
    if (start.startsWith("\u00ff\u00fe") || start.matches("(?s)([\\t-~]\\x00){3}.*")) {
      return Optional.of(UTF_16LE);
    }
    if (start.startsWith("\u00fe\u00ff") || start.matches("(?s)(\\x00[\\t-~]){3}.*")) {
      return Optional.of(UTF_16BE);
    }
    Matcher declared = DECLARATION.matcher(start);
    // Editors leave these when they save in another encoding, and the bytes were not UTF-16.
    return declared.lookingAt() && !declared.group(1).matches("(?i)utf-?(8|16.*)")
        ? Optional.of(named(declared.group(1)))
        : Optional.empty();
  }

  /** Whether there are bytes beyond ASCII and all fit UTF-8, which no code page does by chance. */
  static boolean isEvidentlyUtf8(ByteSource content) throws IOException {
    char[] chars = new char[1 << 13];
    int bits = 0;
    try (Reader text = new InputStreamReader(content.open(), UTF_8.newDecoder())) {
      for (int count = text.read(chars); count >= 0; count = text.read(chars)) {
        for (int i = 0; i < count; i++) {
          bits |= chars[i];
        }
      }
    } catch (CharacterCodingException e) {
      return false;
    }
    return bits > Byte.MAX_VALUE;
  }
}
