/** A problem as its author stated it: elements, quantities and statements, with names resolved. */
@NullMarked
package dev.trammel.internal.model;

import org.jspecify.annotations.NullMarked;
