/** What is left when no construction applies: laying a figure over its sketch, coupled blocks, and what stays free. */
@NullMarked
package dev.trammel.internal.geometry.block;

import org.jspecify.annotations.NullMarked;
