/** The only code that touches Symja. It is given trees with generated symbols, never a user's text. */
@NullMarked
package dev.trammel.internal.equations.symja;

import org.jspecify.annotations.NullMarked;
