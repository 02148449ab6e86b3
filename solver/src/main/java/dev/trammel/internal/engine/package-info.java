/** Runs plans for the public API: the search for a branch, the verdict and its diagnosis. */
@NullMarked
package dev.trammel.internal.engine;

import org.jspecify.annotations.NullMarked;
