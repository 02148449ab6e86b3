/** What the user's statements mean, as residuals over plain coordinates. Figures are verified, ranked and dragged on
 * these, which know nothing of how a figure was built. */
@NullMarked
package dev.trammel.internal.geometry.meaning;

import org.jspecify.annotations.NullMarked;
