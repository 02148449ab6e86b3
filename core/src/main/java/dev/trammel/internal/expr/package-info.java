/** Expressions, and the straight-line kernels from which values, derivatives and closed forms all come. */
@NullMarked
package dev.trammel.internal.expr;

import org.jspecify.annotations.NullMarked;
