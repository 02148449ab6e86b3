/** The cluster rewriter: the reductions ρ and π. */
@NullMarked
package dev.trammel.internal.geometry.cluster;

import org.jspecify.annotations.NullMarked;
