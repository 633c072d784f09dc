/**
 * Works out the geometry and the dimension of each place. Not an API.
 *
 * <p>{@link dev.mereo.entailment.internal.places.PlaceReader} fills {@link
 * dev.mereo.entailment.internal.places.Places} in steps. {@link
 * dev.mereo.entailment.internal.places.GeometryLiteralTable} parses the literals, which {@link
 * dev.mereo.entailment.internal.places.ReadAhead} may have begun on a second core. {@link
 * dev.mereo.entailment.internal.places.GeometryChoice} picks the geometry that stands for each
 * feature. {@link dev.mereo.entailment.internal.places.LabelPoints} finds the <em>label
 * points</em>, which only mark a feature that must have an extent. {@link
 * dev.mereo.entailment.internal.places.DimensionInference} settles the dimensions that no literal
 * or declaration gives. With no evidence, a place is a region.
 *
 * <p>After a change, {@link dev.mereo.entailment.internal.places.PlaceScope} runs the same reader
 * on the changed places, and on each neighbour whose dimension may depend on theirs.
 */
@NullMarked
package dev.mereo.entailment.internal.places;

import org.jspecify.annotations.NullMarked;
