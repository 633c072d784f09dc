/**
 * Implements the values, functions and predicates of RIF Datatypes and Built-Ins (DTB). {@link
 * Externals} resolves a name to an {@link Operation}, and {@link Values} decides when two literals
 * have the same value. Not an API.
 */
@NullMarked
package dev.mereo.rif.internal.builtins;

import org.jspecify.annotations.NullMarked;
