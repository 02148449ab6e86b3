/** Constructions beyond the three-cluster merge. To add one, write a {@link dev.trammel.internal.geometry.rules.Rule}
 * and list it in {@link dev.trammel.internal.geometry.rules.Rules}. */
@NullMarked
package dev.trammel.internal.geometry.rules;

import org.jspecify.annotations.NullMarked;
