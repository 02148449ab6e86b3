/** Small collections of primitives. */
@NullMarked
package dev.trammel.internal.util;

import org.jspecify.annotations.NullMarked;
