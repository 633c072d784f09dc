/**
 * Reasons over OWL 2 QL, which is DL-Lite with a hierarchy of roles. {@link Axioms} reads a {@link
 * Terminology} from triples, as everywhere in Mereo, so that no syntax means more than another. An
 * axiom beyond the profile is noted, since it may turn a no into undecided.
 */
@NullMarked
package dev.mereo.broker.internal.ql;

import org.jspecify.annotations.NullMarked;
