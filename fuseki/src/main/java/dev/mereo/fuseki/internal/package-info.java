/**
 * Plugs Mereo into Fuseki. Not an API.
 *
 * <p>{@link Plugin} registers the rest as Jena starts, and changes nothing for other datasets.
 * {@link ReasonedAssembler} builds a {@code mereo:ReasonedDataset} from a configuration. {@link
 * CheckRoute} and {@link RelateRoute} answer in JSON, and {@link StandardOperation} reports the
 * failures of Fuseki's own operations, such as an update that the guard refuses.
 */
@NullMarked
package dev.mereo.fuseki.internal;

import org.jspecify.annotations.NullMarked;
