/** The equation analyser: the bigraph, its decompositions, and the reduction κ. */
@NullMarked
package dev.trammel.internal.equations;

import org.jspecify.annotations.NullMarked;
