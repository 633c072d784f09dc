package dev.mereo.entailment.internal.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.mereo.entailment.internal.data.InputException;
import java.io.Closeable;
import java.io.IOException;
import org.apache.commons.io.output.StringBuilderWriter;

/** Reads JSON as a stream of tokens with their lines, within the {@link FileLimits}. */
final class JsonText implements Closeable {
  private static final JsonFactory STRICT =
      JsonFactory.builder()
          // The bounds take the place of Jackson's own, which are below real use.
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .build())
          .build();
  private static final JsonFactory LENIENT =
      STRICT
          .rebuild()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final InputFile input;
  private final FileLimits bounds;
  private final StrictDecoder text;
  private final JsonParser parser;
  private int depth;
  private long line = 1;

  private JsonText(InputFile input, JsonFactory factory) throws IOException {
    this.input = input;
    this.bounds = input.bounds();
    this.text = input.text();
    this.parser = factory.createParser(text);
  }

  static JsonText strict(InputFile input) throws IOException {
    return new JsonText(input, STRICT);
  }

  /** Takes comments, single quotes, trailing commas and NaN, which people and Python write. */
  static JsonText lenient(InputFile input) throws IOException {
    return new JsonText(input, LENIENT);
  }

  /** The next token, or {@code NOT_AVAILABLE} at the end. */
  JsonToken next() throws IOException {
    text.startToken(line);
    JsonToken token;
    try {
      token = parser.nextToken();
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
    if (token == null) {
      return JsonToken.NOT_AVAILABLE;
    }
    line = parser.currentTokenLocation().getLineNr();
    text.startToken(line);
    depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    if (depth > FileLimits.DEPTH) {
      throw error(FileLimits.TOO_DEEP);
    }
    return token;
  }

  JsonToken token() {
    return parser.currentToken();
  }

  /** The present key, string or number as it is written. */
  String text() throws IOException {
    try {
      return parser.getText();
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
  }

  /** Whether the present token ends a value that is within no other. */
  boolean isAtTop() {
    return depth == 0;
  }

  long line() {
    return line;
  }

  /** Receives a key while its value is the present token, and must read or skip that value. */
  interface Member {
    void read(String key) throws IOException;
  }

  /** Visits the members of the present value, or skips it if it is no object. */
  void forEachMember(Member member) throws IOException {
    if (token() != JsonToken.START_OBJECT) {
      skip();
      return;
    }
    while (next() == JsonToken.FIELD_NAME) {
      String key = text();
      next();
      member.read(key);
    }
  }

  /** Moves to the last token of the present value. */
  void skip() throws IOException {
    int outside = token().isStructStart() ? depth - 1 : depth;
    while (depth > outside) {
      next();
    }
  }

  /** The present object or array without spaces. Its numbers keep their digits. */
  String copy() throws IOException {
    long start = line;
    int outside = depth - 1;
    StringBuilderWriter copy = new StringBuilderWriter();
    try (JsonGenerator out = STRICT.createGenerator(copy)) {
      out.copyCurrentEvent(parser);
      while (depth > outside) {
        JsonToken token = next();
        if (token.isNumeric()) {
          out.writeNumber(text());
        } else {
          out.copyCurrentEvent(parser);
        }
        if (copy.getBuilder().length() > bounds.length()) {
          throw input.error(start, bounds.tooLong());
        }
      }
    } catch (JsonProcessingException e) {
      throw malformed(e);
    }
    return copy.toString();
  }

  InputException error(String cause) {
    return input.error(line, cause);
  }

  private InputException malformed(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    String cause =
        message.startsWith("Unexpected end-of-input")
            ? "the file ends too soon"
            : message.replaceFirst(
                "(?s) \\((for \\w+ starting at|not recognized as) .*|: enable `.*", "");
    return InputException.at(
        input.name(),
        parser.currentLocation().getLineNr(),
        parser.currentLocation().getColumnNr(),
        "not valid JSON: " + cause);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
