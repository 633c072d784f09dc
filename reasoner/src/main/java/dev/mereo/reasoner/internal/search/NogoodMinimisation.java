package dev.mereo.reasoner.internal.search;

/**
 * Shortens a nogood by lifting the blame for losses that earlier blamed losses imply: Sörensson and
 * Biere, "Minimizing learned clauses", 2009. Each loss gets a bounded effort.
 */
final class NogoodMinimisation {
  private static final int EFFORT = 100;

  private final Trail trail;
  private final ConflictSet blame;
  private final ReasonStack premises;

  NogoodMinimisation(Trail trail, ConflictSet blame, ReasonStack premises) {
    this.trail = trail;
    this.blame = blame;
    this.premises = premises;
  }

  void acquit(int edge) {
    for (int rest = blame.on(edge); rest != 0; ) {
      int blamed = blame.on(edge);
      int lost = rest & trail.before(trail.removal(edge, rest), edge);
      rest &= ~lost;
      blame.set(edge, blamed & ~lost);
      if (!isImplied(Nogood.literal(edge, lost))) {
        blame.set(edge, blamed);
      }
    }
  }

  /** Whether every chain of causes behind a loss ends at the root or in a loss that is blamed. */
  private boolean isImplied(long loss) {
    int effort = 0;
    for (premises.push(loss); !premises.isEmpty(); ) {
      long premise = premises.pop();
      int arc = Nogood.edge(premise);
      int open = Nogood.bases(premise) & ~blame.on(arc);
      int step = trail.removal(arc, open);
      if (step == Trail.NONE) {
        continue;
      }
      if (trail.first(step) == Trail.DECISION || ++effort > EFFORT) {
        premises.clear();
        return false;
      }
      int lost = open & trail.before(step, arc);
      premises.push(Nogood.literal(arc, open & ~lost));
      premises.explain(step, trail.arc(step) == arc ? lost : AlgebraTables.converse(lost));
    }
    return true;
  }
}
