/** The embedded Fuseki behind {@code mereo serve}, with its store and its page. */
@NullMarked
package dev.mereo.cli.internal.serve;

import org.jspecify.annotations.NullMarked;
