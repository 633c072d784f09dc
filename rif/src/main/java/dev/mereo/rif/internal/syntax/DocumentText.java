package dev.mereo.rif.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Holds the text of a document.
 *
 * @param name what messages call it
 * @param location what its relative IRIs are resolved against
 */
public record DocumentText(String name, URI location, String text) {
  private static final Pattern XML = Pattern.compile("\\s*+<([?!]|[\\w.:-]++\\s|Document>)");
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");
  private static final int DECLARATION_BYTES = 200;

  public DocumentText {
    text = (text.startsWith("\uFEFF") ? text.substring(1) : text).replaceAll("\r\n?", "\n");
  }

  /** Decodes UTF-8, UTF-16, or what an XML declaration names. A stray byte is an error. */
  public static DocumentText decode(String name, URI location, byte[] bytes) {
    Charset charset = charset(name, bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
    DocumentText content = new DocumentText(name, location, text.flip().toString());
    if (result.isError()) {
      throw content.end().error("not valid " + charset + "; save the file as UTF-8");
    }
    return content;
  }

  private static Charset charset(String name, byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == -2 && bytes[1] == -1))) {
      return UTF_16BE;
    }
    if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == -1 && bytes[1] == -2))) {
      return UTF_16LE;
    }
    String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), UTF_8);
    Matcher declared = DECLARED_ENCODING.matcher(start);
    // A declaration that is legible byte by byte is not in UTF-16, whatever it says.
    if (!declared.lookingAt() || declared.group(1).matches("(?i)utf-?16.*")) {
      return UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw new SourcePosition(name, 1, declared.start(1) + 1)
          .error("unknown encoding \"" + declared.group(1) + "\"");
    }
  }

  SourcePosition end() {
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    return new SourcePosition(name, line, text.length() - text.lastIndexOf('\n'));
  }

  /** Whether the text starts with a tag, as opposed to an IRI in angle brackets or a word. */
  public boolean isXml() {
    return XML.matcher(text).lookingAt();
  }
}
