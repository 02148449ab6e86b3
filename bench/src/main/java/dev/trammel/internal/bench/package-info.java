/** Measures Trammel beside its peers and two baselines, and checks that all found the same figure. */
@NullMarked
package dev.trammel.internal.bench;

import org.jspecify.annotations.NullMarked;
