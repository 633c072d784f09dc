/** What each place is: its geometry and its kind. Not an API. */
@NullMarked
package dev.mereo.entailment.internal.places;

import org.jspecify.annotations.NullMarked;
