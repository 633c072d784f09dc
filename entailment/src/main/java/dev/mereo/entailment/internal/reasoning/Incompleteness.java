package dev.mereo.entailment.internal.reasoning;

import dev.mereo.Warning;
import dev.mereo.base.internal.UserAction;
import dev.mereo.entailment.internal.data.CountText;
import java.util.ArrayList;
import java.util.List;

/** Makes the warnings that say why an answer may be incomplete. */
final class Incompleteness {
  private Incompleteness() {}

  static List<Warning> warnings(boolean lacksMappings, int conflicts) {
    List<String> causes = new ArrayList<>();
    if (lacksMappings) {
      causes.add(
          "only geometries are used: the predicates that look spatial need "
              + UserAction.MAP.words());
    }
    if (conflicts > 0) {
      causes.add(
          "the answer may be incomplete: nothing is derived from the statements in "
              + CountText.of(conflicts, "conflict"));
    }
    return causes.stream()
        .map(cause -> new Warning("incomplete", cause + "; see " + UserAction.CHECK.words()))
        .toList();
  }
}
