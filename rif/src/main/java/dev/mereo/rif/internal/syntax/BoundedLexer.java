package dev.mereo.rif.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Extends the generated lexer to drop comments and to bound nesting.
 *
 * <p>RIF has no comments, but OGC's rule files have them, from {@code #} to the end of the line.
 * The sign is an operator only after the term that starts a formula, and only if a class follows.
 * So this class tracks just enough of the grammar to know when such a term has ended.
 */
final class BoundedLexer extends RifLexer {
  private static final String TERM =
      "(?:[?_\"][^\\s()]|<[^\\s>]*>|[+-]?\\d|(?:\\p{L}[\\p{L}\\p{N}_.-]*+)?:[\\p{L}\\p{N}_])";
  private static final String OPENING = "(?:(?:External|List|And|Or)\\s*\\(|Exists\\s*\\?|\\(\\*)";
  private static final Pattern CLASS = Pattern.compile("\\s*+(?:$|" + TERM + "|" + OPENING + ")");

  /** {@code External(...)} is a formula by itself, so prose after it must not pass for a class. */
  private static final Pattern CLASS_AND_NO_PROSE =
      Pattern.compile(
          "\\s*+(?:%2$s|(?![\"\\d+-])%1$s[^\\s()]*+\\s*+(?:$|[)#]|:-|%1$s|%2$s))"
              .formatted(TERM, OPENING));

  private static final int LOOKAHEAD = 1000;

  private enum State {
    /** A formula may start. */
    START,
    /** In the variables of a quantifier. */
    DECLARING,
    /** The next term is the right side of an operator. */
    OPERAND,
    /** A variable or a constant has started a formula. */
    SUBJECT,
    /** External or List has started a formula, and its brackets are yet to close. */
    OPEN_SUBJECT,
    /** The brackets of such a term have closed. */
    CLOSED_SUBJECT
  }

  private record Bracket(boolean holdsTerms, State after) {}

  private final String source;
  private final Deque<Bracket> brackets = new ArrayDeque<>();
  private State state = State.START;
  private int previousType;
  private int previousLine;

  BoundedLexer(DocumentText content) {
    super(CharStreams.fromString(content.text()));
    this.source = content.name();
  }

  SourcePosition position(Token token) {
    return new SourcePosition(source, token.getLine(), token.getCharPositionInLine() + 1);
  }

  @Override
  public Token nextToken() {
    Token token = super.nextToken();
    while (startsComment(token)) {
      while (_input.LA(1) != '\n' && _input.LA(1) != EOF) {
        getInterpreter().consume(_input);
      }
      token = super.nextToken();
    }
    state = stateAfter(token);
    previousType = token.getType();
    previousLine = token.getLine();
    return token;
  }

  private boolean startsComment(Token token) {
    if (token.getType() != MEMBER && token.getType() != SUBCLASS) {
      return false;
    }
    if (state == State.SUBJECT) {
      return !CLASS.matcher(restOfLine()).lookingAt();
    }
    return state != State.CLOSED_SUBJECT
        || token.getLine() != previousLine
        || !CLASS_AND_NO_PROSE.matcher(restOfLine()).lookingAt();
  }

  private String restOfLine() {
    int length = 0;
    while (length < LOOKAHEAD && _input.LA(length + 1) != '\n' && _input.LA(length + 1) != EOF) {
      length++;
    }
    return _input.getText(Interval.of(_input.index(), _input.index() + length - 1));
  }

  private State stateAfter(Token token) {
    boolean inTerms = !brackets.isEmpty() && brackets.getFirst().holdsTerms();
    boolean startsFormula = !inTerms && state != State.OPERAND;
    return switch (token.getType()) {
      case FORALL, EXISTS -> State.DECLARING;
      case COMMA -> state == State.DECLARING ? state : State.START;
      case EQUALS, MEMBER, SUBCLASS -> State.OPERAND;
      case EXTERNAL, LIST -> startsFormula ? State.OPEN_SUBJECT : State.START;
      case VARIABLE, IRI, CURIE, LOCAL, LITERAL, NUMBER ->
          state == State.DECLARING ? state : startsFormula ? State.SUBJECT : State.START;
      case OPEN_NOTE -> open(token, true, state == State.OPERAND ? state : State.START);
      case OPEN_FRAME -> open(token, true, State.START);
      case OPEN ->
          open(
              token,
              inTerms || !opensFormulas(),
              state == State.OPEN_SUBJECT ? State.CLOSED_SUBJECT : State.START);
      case CLOSE, CLOSE_FRAME, CLOSE_NOTE ->
          brackets.isEmpty() ? State.START : brackets.pop().after();
      default -> State.START;
    };
  }

  private boolean opensFormulas() {
    return switch (previousType) {
      case DOCUMENT, GROUP, AND, OR -> true;
      default -> state == State.DECLARING;
    };
  }

  private State open(Token token, boolean holdsTerms, State after) {
    if (brackets.size() == RifDocument.MAX_DEPTH) {
      throw position(token).error("nested more than " + RifDocument.MAX_DEPTH + " deep");
    }
    brackets.push(new Bracket(holdsTerms, after));
    return State.START;
  }
}
