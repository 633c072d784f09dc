package dev.mereo.entailment.internal.files;

import dev.mereo.base.internal.UserAction;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names the syntax of an input. Content that is evidently in one syntax decides. Otherwise the
 * extension does, so that a broken file gets the error of its own parser.
 *
 * <p>Only the first 64 kB are examined, so TriG or N-Quads that shows no graph in them needs its
 * own extension.
 */
final class SyntaxDetection {
  /** Extensions that files of many other kinds have too. */
  private static final Set<String> GENERAL = Set.of("xml", "csv", "tsv", "tab");

  private final InputFile input;
  private final @Nullable FileSyntax expected;
  private final boolean needsEvidence;

  private SyntaxDetection(InputFile input, @Nullable FileSyntax expected, boolean needsEvidence) {
    this.input = input;
    this.expected = expected;
    this.needsEvidence = needsEvidence;
  }

  /** For a file that the user names, which gets the benefit of the doubt. */
  static SyntaxDetection ofNamed(InputFile input) {
    FileSyntax given = input.options().syntax();
    return new SyntaxDetection(
        input,
        given == null ? FileSyntax.ofExtension(input.extension()).orElse(null) : given,
        false);
  }

  /** For a file that a catalogue names, to which {@code --syntax} does not apply. */
  static SyntaxDetection ofImported(InputFile input) {
    return new SyntaxDetection(
        input, FileSyntax.ofExtension(input.extension()).orElse(null), false);
  }

  /** For a file in a folder, which has to show that it is data by its extension or its content. */
  static SyntaxDetection ofFound(InputFile input) {
    Optional<FileSyntax> named =
        FileSyntax.ofExtension(input.extension()).filter(s -> !GENERAL.contains(input.extension()));
    return new SyntaxDetection(input, named.orElse(null), named.isEmpty());
  }

  /** Whether it is an error if the file is not data. */
  boolean isMeantAsData() {
    return !needsEvidence;
  }

  /** The syntax, or nothing if the input is blank. */
  Optional<FileSyntax> syntax() throws IOException, UnknownSyntaxException {
    byte[] bytes = input.head();
    ForeignFormats.refuse(bytes);
    boolean isBinary = hasControlBytes(bytes);
    if (isBinary && expected != null && expected.isBinary()) {
      return Optional.of(expected);
    }
    String decoded = new String(bytes, input.charset(bytes));
    String head = decoded.startsWith("\ufeff") ? decoded.substring(1) : decoded;
    if (head.isBlank() && bytes.length < InputFile.HEAD_BYTES) {
      return Optional.empty();
    }
    if (XmlSyntaxDetection.begins(head)) {
      return Optional.of(XmlSyntaxDetection.member(head, expected));
    }
    Optional<FileSyntax> owl = OwlSyntaxDetection.member(head);
    if (owl.isPresent()) {
      return owl;
    }
    if (JsonSyntaxDetection.begins(head)) {
      return Optional.of(JsonSyntaxDetection.member(input, expected));
    }
    if (TurtleSyntaxDetection.begins(head)) {
      return Optional.of(TurtleSyntaxDetection.member(input, head, expected));
    }
    return Optional.of(ofDoubtful(head, isBinary));
  }

  private FileSyntax ofDoubtful(String head, boolean isBinary)
      throws IOException, UnknownSyntaxException {
    boolean expectsTurtle = expected != null && expected.isLikeTurtle();
    boolean opensAsTurtle = TurtleSyntaxDetection.opens(head);
    if (expectsTurtle && opensAsTurtle && !head.contains(">,") && !head.contains("\t")) {
      return TurtleSyntaxDetection.member(input, head, expected);
    }
    Optional<TableLayout> table = TableLayout.of(head);
    boolean isLikeTurtle =
        (expectsTurtle || opensAsTurtle) && TurtleSyntaxDetection.hasFullStop(head);
    if (table.filter(TableLayout::isEvident).isPresent()
        && (expected == FileSyntax.TABLE || !isLikeTurtle)) {
      return FileSyntax.TABLE;
    }
    if (isBinary && !opensAsTurtle && head.chars().filter(c -> c < '\t').count() > 1) {
      throw new UnknownSyntaxException(
          "this is binary data; if it is RDF Thrift or RDF Protobuf, add %s or %s"
              .formatted(UserAction.SYNTAX_OF.words("rt"), UserAction.SYNTAX_OF.words("rpb")));
    }
    if (expectsTurtle || (opensAsTurtle && (expected != FileSyntax.TABLE || isLikeTurtle))) {
      return TurtleSyntaxDetection.member(input, head, expected);
    }
    if (expected != null) {
      return expected;
    }
    if (table.isPresent() && !needsEvidence) {
      return FileSyntax.TABLE;
    }
    throw new UnknownSyntaxException(
        "the extension names no RDF syntax, and the content is not RDF, GeoJSON or a table of"
            + " subject, relation and object; if it is meant to be, say which with "
            + UserAction.SYNTAX.words());
  }

  private static boolean hasControlBytes(byte[] bytes) {
    for (byte b : bytes) {
      if (b >= 0 && b < ' ' && b != '\t' && b != '\n' && b != '\r') {
        return true;
      }
    }
    return false;
  }
}
