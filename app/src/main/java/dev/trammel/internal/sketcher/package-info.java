/** The server behind the sketcher's page. Its routes are private to that page, and change with it. */
@NullMarked
package dev.trammel.internal.sketcher;

import org.jspecify.annotations.NullMarked;
