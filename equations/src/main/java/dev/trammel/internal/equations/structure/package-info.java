/** The bigraph of equations and unknowns, and its decompositions. */
@NullMarked
package dev.trammel.internal.equations.structure;

import org.jspecify.annotations.NullMarked;
