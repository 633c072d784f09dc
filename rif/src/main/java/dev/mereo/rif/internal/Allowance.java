package dev.mereo.rif.internal;

import dev.mereo.calculus.internal.Limit;
import dev.mereo.rif.internal.syntax.Document;
import dev.mereo.rif.internal.syntax.Position;
import dev.mereo.rif.internal.syntax.RifException;
import java.util.List;

/** How far the rules of one set may grow when they are multiplied out, each and together. */
final class Allowance {
  private static final int MAX_ALTERNATIVES = 4096;
  private static final Limit TERMS = new Limit("expansion", 500_000, "terms");

  private Allowance() {}

  /** A rule that stays one rule is free, since the size of its file bounds it. */
  static void check(List<Document.Sentence> sentences) {
    double terms = 0;
    for (Document.Sentence sentence : sentences) {
      Expansion rule = Expansion.of(sentence);
      Position position = sentence.position();
      if (rule.alternatives() > MAX_ALTERNATIVES) {
        throw tooLarge(
            position, "multiplies out to more than " + MAX_ALTERNATIVES + " alternatives");
      }
      terms += rule.alternatives() > 1 ? rule.terms() : 0;
      if (terms > TERMS.value()) {
        throw tooLarge(position, "and those before it multiply out beyond " + TERMS.describe());
      }
    }
  }

  static RifException tooLarge(Position position, String fault) {
    return position.error("the rule " + fault + "; give parts of it rules of their own");
  }
}
