/** Numeric steps, for blocks of equations that have no closed form. */
@NullMarked
package dev.trammel.internal.equations.search;

import org.jspecify.annotations.NullMarked;
