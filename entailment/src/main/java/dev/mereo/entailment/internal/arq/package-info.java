/** The hooks by which ARQ's queries and updates see reasoned graphs. */
@NullMarked
package dev.mereo.entailment.internal.arq;

import org.jspecify.annotations.NullMarked;
