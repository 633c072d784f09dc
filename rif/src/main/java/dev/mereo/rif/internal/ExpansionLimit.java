package dev.mereo.rif.internal;

import dev.mereo.base.internal.InputLimit;
import dev.mereo.rif.internal.syntax.RifDocument;
import dev.mereo.rif.internal.syntax.RifException;
import dev.mereo.rif.internal.syntax.SourcePosition;
import java.util.List;

/** Limits how far the rules of one set may grow when they are multiplied out, each and together. */
final class ExpansionLimit {
  private static final int MAX_ALTERNATIVES = 4096;
  private static final InputLimit TERMS = new InputLimit("expansion", 500_000, "terms");

  private ExpansionLimit() {}

  /** A rule that stays one rule is free, since the size of its file bounds it. */
  static void check(List<RifDocument.Sentence> sentences) {
    double terms = 0;
    for (RifDocument.Sentence sentence : sentences) {
      ExpansionSize rule = ExpansionSize.of(sentence);
      SourcePosition position = sentence.position();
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

  static RifException tooLarge(SourcePosition position, String fault) {
    return position.error("the rule " + fault + "; give parts of it rules of their own");
  }
}
