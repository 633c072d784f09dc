/**
 * Data that stays where it is: dumps, fragments, SPARQL endpoints, databases and feature services.
 */
@NullMarked
package dev.mereo.sources;

import org.jspecify.annotations.NullMarked;
