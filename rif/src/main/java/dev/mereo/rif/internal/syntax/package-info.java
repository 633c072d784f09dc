/**
 * Reads the presentation syntax ({@link PresentationReader}) and the XML syntax ({@link
 * RifXmlReader}) of RIF Core into one tree, a {@link RifDocument}. Not an API.
 */
@NullMarked
package dev.mereo.rif.internal.syntax;

import org.jspecify.annotations.NullMarked;
