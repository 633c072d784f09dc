package dev.mereo.owl.internal;

import dev.mereo.base.internal.Cancellation;
import dev.mereo.entailment.internal.data.TripleTable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;

/**
 * Records the line on which each axiom and import of a document ends. OWLAPI keeps no positions,
 * but each parser has its data factory make an axiom as soon as it has read that to its end.
 */
final class AxiomLines {
  private final Map<OWLAxiom, Integer> axioms = new HashMap<>();
  private final Map<IRI, Integer> imports = new HashMap<>();
  private IntSupplier parser = () -> 0;

  /** Tells how to ask the parser for its line. */
  void follow(IntSupplier line) {
    parser = line;
    axioms.clear();
  }

  int current() {
    return parser.getAsInt();
  }

  /** A data factory that notes the line of what it makes. */
  OWLDataFactory factory() {
    return (OWLDataFactory)
        Proxy.newProxyInstance(
            AxiomLines.class.getClassLoader(),
            new Class<?>[] {OWLDataFactory.class},
            (proxy, method, arguments) -> note(method, arguments));
  }

  private Object note(Method method, Object[] arguments) throws Throwable {
    try {
      Object made = method.invoke(OfflineOntologies.FACTORY, arguments);
      if (made instanceof OWLAxiom axiom) {
        Cancellation.check();
        axioms.putIfAbsent(axiom.getAxiomWithoutAnnotations(), current());
      } else if (made instanceof OWLImportsDeclaration declaration) {
        imports.putIfAbsent(declaration.getIRI(), current());
      }
      return made;
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  int of(OWLAxiom axiom) {
    return axioms.getOrDefault(axiom.getAxiomWithoutAnnotations(), TripleTable.NO_LINE);
  }

  int of(IRI imported) {
    return imports.getOrDefault(imported, TripleTable.NO_LINE);
  }
}
