/** Turns the shape of a block of equations into closed forms, or into polynomials whose roots hold all its solutions. */
@NullMarked
package dev.trammel.internal.equations.algebra;

import org.jspecify.annotations.NullMarked;
