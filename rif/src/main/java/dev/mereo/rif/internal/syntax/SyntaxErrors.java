package dev.mereo.rif.internal.syntax;

import java.util.LinkedHashSet;
import java.util.Set;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Stops at the first syntax error, and words it without the names of the grammar. */
final class SyntaxErrors extends DefaultErrorStrategy {
  private static final int MAX_QUOTED = 40;
  private static final int MAX_EXPECTED = 5;

  private final BoundedLexer tokens;

  SyntaxErrors(BoundedLexer tokens) {
    this.tokens = tokens;
  }

  @Override
  public void reportError(Parser parser, RecognitionException failure) {
    Token found = failure.getOffendingToken();
    // What the parser expected where it began to look ahead says nothing about a later token.
    boolean lookedAhead =
        failure instanceof NoViableAltException ahead && !ahead.getStartToken().equals(found);
    throw error(found, lookedAhead ? new IntervalSet() : failure.getExpectedTokens());
  }

  @Override
  protected void reportUnwantedToken(Parser parser) {
    throw error(parser.getCurrentToken(), parser.getExpectedTokens());
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw error(parser.getCurrentToken(), parser.getExpectedTokens());
  }

  private RifException error(Token found, IntervalSet expected) {
    Set<String> names = new LinkedHashSet<>();
    expected.toList().forEach(type -> names.add(name(type)));
    String hint = "";
    if (found.getType() == RifLexer.NAME) {
      hint = "; a name needs a prefix, a variable needs '?', and keywords are case-sensitive";
    } else if (found.getType() == Token.EOF) {
      hint = "; a bracket is not closed, or a rule is not finished";
    } else if (!names.isEmpty() && names.size() <= MAX_EXPECTED && !expected.contains(Token.EOF)) {
      hint = "; expected " + String.join(" or ", names);
    }
    return tokens.position(found).error(describe(found) + hint);
  }

  private static String describe(Token found) {
    String text = found.getText();
    if (found.getType() == Token.EOF) {
      return "unexpected end of file";
    }
    if (text.equals("\"")) {
      return "this string is not closed";
    }
    if (text.equals("<")) {
      return "this IRI is not closed, or has a character that an IRI cannot have";
    }
    int first = text.codePointAt(0);
    if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
      return "unexpected character U+%04X".formatted(first);
    }
    boolean isLong = text.length() > MAX_QUOTED;
    return "unexpected '" + (isLong ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  private static String name(int type) {
    return switch (type) {
      case RifLexer.IRI -> "an <IRI>";
      case RifLexer.VARIABLE -> "a variable";
      case RifLexer.NAME, RifLexer.CURIE, RifLexer.LOCAL -> "a name";
      case RifLexer.LITERAL, RifLexer.NUMBER -> "a literal";
      default -> RifLexer.VOCABULARY.getDisplayName(type);
    };
  }
}
