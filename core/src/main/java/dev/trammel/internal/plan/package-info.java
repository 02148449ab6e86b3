/** The plan as data, and the evaluator that runs it. */
@NullMarked
package dev.trammel.internal.plan;

import org.jspecify.annotations.NullMarked;
