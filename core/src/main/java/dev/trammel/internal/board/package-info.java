/** The blackboard on which independent local solvers trade values, and the loop that runs them. */
@NullMarked
package dev.trammel.internal.board;

import org.jspecify.annotations.NullMarked;
