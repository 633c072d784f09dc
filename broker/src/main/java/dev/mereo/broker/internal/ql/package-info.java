/**
 * OWL 2 QL, which is DL-Lite with a hierarchy of roles. Axioms are read from triples, as everywhere
 * in Mereo, so that no syntax means more than another.
 */
@NullMarked
package dev.mereo.broker.internal.ql;

import org.jspecify.annotations.NullMarked;
