package dev.mereo.entailment.internal.files;

import dev.mereo.calculus.internal.UserAction;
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
final class Detection {
  /** Extensions that files of many other kinds have too. */
  private static final Set<String> GENERAL = Set.of("xml", "csv", "tsv", "tab");

  private final Input input;
  private final @Nullable Syntax expected;
  private final boolean needsEvidence;

  private Detection(Input input, @Nullable Syntax expected, boolean needsEvidence) {
    this.input = input;
    this.expected = expected;
    this.needsEvidence = needsEvidence;
  }

  /** For a file that the user names, which gets the benefit of the doubt. */
  static Detection ofNamed(Input input) {
    Syntax given = input.options().syntax();
    return new Detection(
        input, given == null ? Syntax.ofExtension(input.extension()).orElse(null) : given, false);
  }

  /** For a file that a catalogue names, to which {@code --syntax} does not apply. */
  static Detection ofImported(Input input) {
    return new Detection(input, Syntax.ofExtension(input.extension()).orElse(null), false);
  }

  /** For a file in a folder, which has to show that it is data by its extension or its content. */
  static Detection ofFound(Input input) {
    Optional<Syntax> named =
        Syntax.ofExtension(input.extension()).filter(s -> !GENERAL.contains(input.extension()));
    return new Detection(input, named.orElse(null), named.isEmpty());
  }

  /** Whether it is an error if the file is not data. */
  boolean isMeantAsData() {
    return !needsEvidence;
  }

  /** The syntax, or nothing if the input is blank. */
  Optional<Syntax> syntax() throws IOException, NotData {
    byte[] bytes = input.head();
    ForeignFormats.refuse(bytes);
    boolean isBinary = hasControlBytes(bytes);
    if (isBinary && expected != null && expected.isBinary()) {
      return Optional.of(expected);
    }
    String decoded = new String(bytes, input.charset(bytes));
    String head = decoded.startsWith("\ufeff") ? decoded.substring(1) : decoded;
    if (head.isBlank() && bytes.length < Input.HEAD_BYTES) {
      return Optional.empty();
    }
    if (XmlFamily.begins(head)) {
      return Optional.of(XmlFamily.member(head, expected));
    }
    Optional<Syntax> owl = OwlFamily.member(head);
    if (owl.isPresent()) {
      return owl;
    }
    if (JsonFamily.begins(head)) {
      return Optional.of(JsonFamily.member(input, expected));
    }
    if (TurtleFamily.begins(head)) {
      return Optional.of(TurtleFamily.member(input, head, expected));
    }
    return Optional.of(ofDoubtful(head, isBinary));
  }

  private Syntax ofDoubtful(String head, boolean isBinary) throws IOException, NotData {
    boolean expectsTurtle = expected != null && expected.isLikeTurtle();
    boolean opensAsTurtle = TurtleFamily.opens(head);
    if (expectsTurtle && opensAsTurtle && !head.contains(">,") && !head.contains("\t")) {
      return TurtleFamily.member(input, head, expected);
    }
    Optional<Layout> table = Layout.of(head);
    boolean isLikeTurtle = (expectsTurtle || opensAsTurtle) && TurtleFamily.hasFullStop(head);
    if (table.filter(Layout::isEvident).isPresent()
        && (expected == Syntax.TABLE || !isLikeTurtle)) {
      return Syntax.TABLE;
    }
    if (isBinary && !opensAsTurtle && head.chars().filter(c -> c < '\t').count() > 1) {
      throw new NotData(
          "this is binary data; if it is RDF Thrift or RDF Protobuf, add %s or %s"
              .formatted(UserAction.SYNTAX_OF.words("rt"), UserAction.SYNTAX_OF.words("rpb")));
    }
    if (expectsTurtle || (opensAsTurtle && (expected != Syntax.TABLE || isLikeTurtle))) {
      return TurtleFamily.member(input, head, expected);
    }
    if (expected != null) {
      return expected;
    }
    if (table.isPresent() && !needsEvidence) {
      return Syntax.TABLE;
    }
    throw new NotData(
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
