package dev.mereo.entailment.internal.files;

import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.riot.tokens.TokenizerTextBuilder;
import org.jspecify.annotations.Nullable;

/** Tells Turtle, TriG, N-Triples and N-Quads from other text, and from each other. */
final class TurtleSyntaxDetection {
  private static final String COMMENTS = "(?:\\s++|#[^\\r\\n]*+)*+";
  private static final String DIRECTIVE =
      "@?(?i:prefix\\s++\\S*?:\\s*+<[^>]*+>|base\\s*+<[^>]*+>|version\\s++\"[^\"]*+\")\\s*+\\.?";
  private static final Pattern PROLOG =
      Pattern.compile(COMMENTS + "(?:" + DIRECTIVE + COMMENTS + ")*+");
  private static final Pattern OPENING =
      Pattern.compile(COMMENTS + "(@prefix|@base|(?i:prefix\\s+\\S*:|base\\s*<)|<\\w+:|_:)");
  private static final Pattern FULL_STOP = Pattern.compile("(?m)[>\" \\t]\\.[ \\t]*+$");
  private static final Pattern DIRECTIVE_LINE = Pattern.compile("(?m)^.*(?i:prefix).*$");

  /** The first tokens of a statement, as {@link #letter} writes them. */
  private static final Pattern STATEMENT =
      Pattern.compile("nn(\\[|[nv][.;,\\[]|[nv]n\\.)|[Gn]?n?\\{[n\\[]|\\[(n[nv\\[]|\\]n)");

  private static final int TELLING_TOKENS = 5;

  private TurtleSyntaxDetection() {}

  /** Whether a well-formed statement follows the directives. No table starts so. */
  static boolean begins(String head) {
    Tokenizer tokens = quiet().fromString(PROLOG.matcher(head).replaceFirst("")).build();
    StringBuilder letters = new StringBuilder();
    try {
      while (letters.length() < TELLING_TOKENS && tokens.hasNext()) {
        if (STATEMENT.matcher(letters.append(letter(tokens.next()))).matches()) {
          return true;
        }
      }
      return false;
    } catch (RiotException e) {
      return false;
    }
  }

  private static char letter(Token token) {
    return switch (token.getType()) {
      case IRI, PREFIXED_NAME, BNODE -> 'n';
      case KEYWORD ->
          token.getImage().equals("a")
              ? 'n'
              : token.getImage().equalsIgnoreCase("graph") ? 'G' : 'v';
      case LBRACKET, LPAREN, LT2, L_TRIPLE, L_ANN -> '[';
      case RBRACKET -> ']';
      case LBRACE -> '{';
      case DOT -> '.';
      case SEMICOLON -> ';';
      case COMMA -> ',';
      default -> 'v';
    };
  }

  /** Whether the text starts as Turtle does, however it goes on. */
  static boolean opens(String head) {
    return OPENING.matcher(head).lookingAt();
  }

  /** Whether a line ends as a statement does, which tells broken Turtle from a table. */
  static boolean hasFullStop(String head) {
    return head.lines()
        .anyMatch(
            line -> FULL_STOP.matcher(line).find() && !DIRECTIVE_LINE.matcher(line).matches());
  }

  /**
   * Which of the four a text is. If one of them is expected, only the head is asked for evidence of
   * another, so that a well-named file is read once.
   */
  static FileSyntax member(InputFile input, String head, @Nullable FileSyntax expected)
      throws IOException {
    if (expected != null && expected.isLikeTurtle()) {
      return byTokens(quiet().fromString(head).build(), expected, head.indexOf('{') >= 0);
    }
    try (StrictDecoder text = input.text()) {
      Tokenizer tokens = new BoundedTokens(input, text, quiet().source(text).build());
      // TriG includes Turtle and N-Triples.
      return byTokens(tokens, FileSyntax.N_TRIPLES, false) == FileSyntax.N_QUADS
          ? FileSyntax.N_QUADS
          : FileSyntax.TRIG;
    }
  }

  private static FileSyntax byTokens(Tokenizer tokens, FileSyntax expected, boolean hasBrace) {
    boolean isByLine = expected == FileSyntax.N_TRIPLES || expected == FileSyntax.N_QUADS;
    boolean isAbbreviated = false;
    int terms = 0;
    long triples = 0;
    long quads = 0;
    for (Token token = next(tokens); token != null; token = next(tokens)) {
      switch (token.getType()) {
        case IRI, BNODE, STRING, LITERAL_LANG, LITERAL_DT -> terms++;
        // A triple term holds three terms, and counts as one.
        case L_TRIPLE, R_TRIPLE -> terms--;
        case DOT -> {
          quads += terms == 4 ? 1 : 0;
          triples += terms == 4 ? 0 : 1;
          terms = 0;
        }
        case LBRACE -> {
          return FileSyntax.TRIG;
        }
        default -> {
          if (token.hasType(TokenType.KEYWORD) && token.getImage().equals("VERSION")) {
            terms--;
          } else {
            isAbbreviated = true;
          }
        }
      }
      // In Turtle, one statement of four terms among others is rather a lost comma.
      if (!isAbbreviated && quads > (isByLine ? 0 : 1)) {
        return FileSyntax.N_QUADS;
      }
      if (isAbbreviated && !hasBrace) {
        break;
      }
    }
    if (isAbbreviated) {
      return isByLine ? FileSyntax.TRIG : expected;
    }
    return quads > triples ? FileSyntax.N_QUADS : expected;
  }

  /** A fault ends the evidence, and the parser will report it. So does the cut end of a head. */
  private static @Nullable Token next(Tokenizer tokens) {
    try {
      return tokens.hasNext() ? tokens.next() : null;
    } catch (RiotException e) {
      return null;
    }
  }

  private static TokenizerTextBuilder quiet() {
    return TokenizerText.create().errorHandler(ErrorHandlerFactory.errorHandlerNoLogging);
  }
}
