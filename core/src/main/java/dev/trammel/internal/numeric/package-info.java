/** Sparse nonlinear systems: their roots, their rank and their derivatives. */
@NullMarked
package dev.trammel.internal.numeric;

import org.jspecify.annotations.NullMarked;
