package dev.mereo.owl.internal;

import dev.mereo.entailment.internal.data.InputException;
import dev.mereo.entailment.internal.files.FileSyntax;
import dev.mereo.entailment.internal.files.OntologyDocument;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.semanticweb.owlapi.manchestersyntax.renderer.ParserException;

/** Puts what OWLAPI's parsers throw into one line, without their lists of all that could follow. */
final class ParserErrors {
  static final String TOO_SHORT = "the text ends too soon";

  private static final int LONGEST_TOKEN = 60;
  private static final int LONGEST_CAUSE = 200;
  private static final Pattern ENCOUNTERED =
      Pattern.compile("(?s)Encountered unexpected token: ?(?:\"(.*?)\" [<\"]|<EOF>).*");

  private ParserErrors() {}

  static String unexpected(String token) {
    return "unexpected '"
        + StringUtils.abbreviate(StringUtils.normalizeSpace(token), LONGEST_TOKEN)
        + "'";
  }

  /** The failure as an error at the line that the parser had reached. */
  static InputException describe(OntologyDocument document, RuntimeException failure, int line) {
    if (failure instanceof ParserException complaint) {
      return document.error(complaint.getLineNumber(), ManchesterParser.cause(complaint));
    }
    if (failure instanceof IndexOutOfBoundsException
        && document.syntax() == FileSyntax.MANCHESTER) {
      return document.error(document.text().lines().count(), TOO_SHORT);
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = Objects.requireNonNullElse(root.getMessage(), "").strip();
    Matcher encountered = ENCOUNTERED.matcher(message);
    if (encountered.matches()) {
      String token = encountered.group(1);
      return document.error(line, token == null ? TOO_SHORT : unexpected(token));
    }
    // The builders of OWL/XML notice a missing part only when they come to use it.
    boolean lacksPart =
        message.isEmpty()
            || root instanceof NullPointerException
            || root instanceof ClassCastException
            || message.contains("cannot be null");
    String first = message.lines().findFirst().orElse("").replaceFirst(" *\\(Line -?\\d+\\)$", "");
    return document.error(
        line,
        lacksPart
            ? "what ends here lacks a part, or has one of the wrong kind"
            : StringUtils.abbreviate(first, LONGEST_CAUSE));
  }
}
