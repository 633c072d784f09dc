/**
 * Runs the embedded Fuseki behind {@code mereo serve}. {@link EmbeddedServer} serves a {@link
 * ServerStore} and the web page, behind an {@link AccessFilter}.
 */
@NullMarked
package dev.mereo.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
