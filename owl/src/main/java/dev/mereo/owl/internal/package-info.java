/**
 * Reads OWL's own syntaxes as triples, and gives the reasoner's answers as axioms. Not an API.
 *
 * <p>All reasoning is done on triples, so that no syntax means more than another. {@link
 * OwlDocumentReader} parses, {@link RdfMapping} maps axioms to RDF, and {@link DecidedAxioms} runs
 * the reasoner over the result. {@link OntologyAnswers} puts OWLAPI's questions to that, and {@link
 * AxiomRelevance} finds the ignored axioms that could change an answer.
 */
@NullMarked
package dev.mereo.owl.internal;

import org.jspecify.annotations.NullMarked;
