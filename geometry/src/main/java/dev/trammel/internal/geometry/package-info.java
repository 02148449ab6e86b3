/** The normal form of a problem: points and lines, binary constraints between them whose values are tags, a few
 * conditions on more than two, and pure equations between the tags. */
@NullMarked
package dev.trammel.internal.geometry;

import org.jspecify.annotations.NullMarked;
