/**
 * Opens the sources that a user names. It is the one package that knows every kind of source and
 * store, so a new kind is entered here: in {@link Federation} if it has an address of its own, and
 * in {@link Stores} if a {@link MappingFile} declares it.
 */
@NullMarked
package dev.mereo.sources.internal.wiring;

import org.jspecify.annotations.NullMarked;
