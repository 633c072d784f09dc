/** Which triples are topological statements, and what they mean. Not an API. */
@NullMarked
package dev.mereo.entailment.internal.schema;

import org.jspecify.annotations.NullMarked;
