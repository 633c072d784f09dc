package dev.mereo.page.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of the web page, for a server to offer at its root.
 *
 * <p>Labels, IRIs, literals and errors are always shown as text, which Trusted Types enforce for
 * the libraries too. A shared link fills the editor but does not run the query. The menu has up to
 * 1,000 graphs, and a diagram up to 24 places or links. A blank node cannot be searched for. The
 * build unpacks CodeMirror and Leaflet from their WebJars, and their licences are served beside
 * them.
 */
public final class Page {
  /**
   * The header to send with every file. Trusted Types make the browser itself refuse a string that
   * would be parsed as markup, so a slip in the page or a library cannot turn data into elements.
   */
  public static final String CONTENT_SECURITY_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'; trusted-types default";

  private static final String ROOT = "/dev/mereo/page/web";

  // The only dot is that of the extension, so no path can climb out of the root.
  private static final Pattern PATH = Pattern.compile("(?:/[\\w-]+){1,4}\\.([a-z]+)");

  private static final Map<String, String> CONTENT_TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml",
          "txt", "text/plain; charset=utf-8");

  /** One file. Its bytes are read afresh for each caller, who may keep them. */
  @SuppressWarnings("ArrayRecordComponent") // Files are sent, never compared.
  public record File(String contentType, byte[] content) {}

  private Page() {}

  /** Finds the file at the path of a request, where {@code /} is the page itself. */
  public static Optional<File> find(String path) {
    Matcher file = PATH.matcher(path.equals("/") ? "/index.html" : path);
    String contentType = file.matches() ? CONTENT_TYPES.get(file.group(1)) : null;
    if (contentType == null) {
      return Optional.empty();
    }
    try (InputStream in = Page.class.getResourceAsStream(ROOT + file.group())) {
      return in == null ? Optional.empty() : Optional.of(new File(contentType, in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
