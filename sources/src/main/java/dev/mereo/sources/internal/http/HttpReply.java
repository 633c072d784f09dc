package dev.mereo.sources.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.zip.GZIPInputStream;

/**
 * Holds what a server answered.
 *
 * @param address where the answer came from, after any redirect
 * @param mediaType in lower case and without parameters, or empty
 */
public record HttpReply(
    URI address, int status, String mediaType, boolean isZipped, ResponseBody body) {
  private static final int QUOTED_BYTES = 4096;

  public boolean isSuccess() {
    return status == 200;
  }

  /** The content, with any gzip of the transfer undone. */
  public InputStream open() throws IOException {
    return isZipped ? new GZIPInputStream(body.open()) : body.open();
  }

  /** The first bytes, as text. */
  public String head(int bytes) {
    try (InputStream in = open()) {
      return new String(in.readNBytes(bytes), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  /** The status and what the server said about it, without markup. */
  public String complaint() {
    String text =
        head(QUOTED_BYTES)
            .replaceAll(
                "(?is)<(style|script)\\b.*?(</\\1>|$)|<[?!/]?[a-z][\\w:]*(\\s[^>]*)?/?>", " ")
            .strip();
    return "the server answered with status " + status + (text.isEmpty() ? "" : ": " + text);
  }
}
