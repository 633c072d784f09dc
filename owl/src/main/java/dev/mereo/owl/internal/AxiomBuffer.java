package dev.mereo.owl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.OWLOntologyChangeListener;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.BufferingMode;

/**
 * Holds the axioms that a reasoner sees, and the changes that it does not see yet. OWLAPI's own
 * base class drops annotations, which may be statements here, and never removes its listener.
 */
final class AxiomBuffer implements OWLOntologyChangeListener {
  private final OWLOntology root;
  private final BufferingMode mode;
  private final List<OWLOntologyChange> changes = new ArrayList<>();
  private Set<OWLAxiom> axioms;

  AxiomBuffer(OWLOntology root, BufferingMode mode) {
    this.root = root;
    this.mode = mode;
    axioms = current();
  }

  private Set<OWLAxiom> current() {
    return root.axioms(Imports.INCLUDED).collect(Collectors.toSet());
  }

  @Override
  public void ontologiesChanged(List<? extends OWLOntologyChange> all) {
    // The closure takes the manager's lock, which must not be waited for while holding this one.
    List<OWLOntology> closure = root.importsClosure().toList();
    synchronized (this) {
      all.stream().filter(change -> closure.contains(change.getOntology())).forEach(changes::add);
    }
  }

  /** It is the same object for as long as the axioms are the same. */
  Set<OWLAxiom> axioms() {
    if (mode == BufferingMode.NON_BUFFERING) {
      flush();
    }
    synchronized (this) {
      return axioms;
    }
  }

  void flush() {
    synchronized (this) {
      if (changes.isEmpty()) {
        return;
      }
      changes.clear();
    }
    Set<OWLAxiom> now = current();
    synchronized (this) {
      axioms = now.equals(axioms) ? axioms : now;
    }
  }

  synchronized List<OWLOntologyChange> pending() {
    return mode == BufferingMode.BUFFERING ? List.copyOf(changes) : List.of();
  }

  Set<OWLAxiom> additions() {
    return difference(current(), axioms());
  }

  Set<OWLAxiom> removals() {
    return difference(axioms(), current());
  }

  private static Set<OWLAxiom> difference(Set<OWLAxiom> some, Set<OWLAxiom> others) {
    return some.stream().filter(axiom -> !others.contains(axiom)).collect(Collectors.toSet());
  }
}
