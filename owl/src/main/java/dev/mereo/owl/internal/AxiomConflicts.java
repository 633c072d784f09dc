package dev.mereo.owl.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLEntity;

/**
 * Expresses conflicts as minimal sets of axioms. A minimal set of triples need not give one, since
 * an axiom may say several things, so each is decided again and shrunk.
 */
final class AxiomConflicts {
  private AxiomConflicts() {}

  static List<Set<OWLAxiom>> of(DecidedAxioms decided) {
    return decided
        .reasoning()
        .conflicts()
        .map(conflict -> conflict.statements().stream().map(decided::axiom).distinct().toList())
        .distinct()
        .map(cited -> shrink(sufficient(cited, decided.axioms())))
        .distinct()
        .toList();
  }

  /** A conflict may rest on more than it cites, such as what makes two names those of places. */
  private static List<OWLAxiom> sufficient(List<OWLAxiom> cited, List<OWLAxiom> all) {
    if (clash(cited)) {
      return cited;
    }
    Set<OWLEntity> names = cited.stream().flatMap(OWLAxiom::signature).collect(Collectors.toSet());
    List<OWLAxiom> near = new ArrayList<>(cited);
    all.stream()
        .filter(axiom -> !cited.contains(axiom) && axiom.signature().anyMatch(names::contains))
        .forEach(near::add);
    return clash(near) ? near : all;
  }

  /** Drops ever smaller runs from the end, and then single axioms until none can go. */
  private static Set<OWLAxiom> shrink(List<OWLAxiom> inconsistent) {
    List<OWLAxiom> kept = inconsistent;
    int run = Math.max(1, kept.size() / 8);
    while (true) {
      int before = kept.size();
      for (int end = kept.size(); end > 0; end -= run) {
        List<OWLAxiom> rest = new ArrayList<>(kept);
        rest.subList(Math.max(0, end - run), end).clear();
        kept = clash(rest) ? rest : kept;
      }
      if (run == 1 && kept.size() == before) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(kept));
      }
      run = Math.max(1, run / 2);
    }
  }

  private static boolean clash(List<OWLAxiom> axioms) {
    return new DecidedAxioms(axioms).hasConflict();
  }
}
