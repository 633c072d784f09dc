package dev.mereo.entailment.internal.files;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Holds what the user says about the files.
 *
 * @param syntax stands in for the extension of each file that is named, rather than in a folder
 * @param encoding that of text which is not Unicode and declares none
 * @param fetchesContexts whether JSON-LD may fetch contexts over HTTP
 * @param offersEncoding whether the user could name an encoding, so that an error may suggest it
 */
public record ReadOptions(
    @Nullable FileSyntax syntax,
    @Nullable Charset encoding,
    boolean fetchesContexts,
    boolean offersEncoding) {
  /** For mappings and catalogues, to which the options for data do not apply. */
  public static final ReadOptions FOR_CONFIGURATION = new ReadOptions(null, null, false, false);

  public ReadOptions(
      @Nullable FileSyntax syntax, @Nullable Charset encoding, boolean fetchesContexts) {
    this(syntax, encoding, fetchesContexts, true);
  }
}
