package dev.mereo.entailment.internal.files;

import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerWrapper;

/** Holds the tokens of Turtle or one of its relatives to the {@link FileLimits}. */
final class BoundedTokens extends TokenizerWrapper {
  private final InputFile input;
  private final StrictDecoder text;
  private int depth;

  BoundedTokens(InputFile input, StrictDecoder text, Tokenizer tokens) {
    super(tokens);
    this.input = input;
    this.text = text;
    text.startToken(1);
  }

  @Override
  public Token next() {
    Token token = super.next();
    text.startToken(getLine());
    switch (token.getType()) {
      case LBRACKET, LPAREN, LBRACE, LT2, L_TRIPLE, L_ANN -> {
        if (++depth > FileLimits.DEPTH) {
          throw input.error(token.getLine(), FileLimits.TOO_DEEP);
        }
      }
      case RBRACKET, RPAREN, RBRACE, GT2, R_TRIPLE, R_ANN -> depth--;
      default -> {}
    }
    return token;
  }
}
