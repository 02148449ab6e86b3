package dev.trammel.internal.engine;

/** How far a plan goes. */
enum Scope {
    /** What some clauses determine, in order to find what is impossible. */
    DETERMINED,
    /** All that they name, free parts too. */
    NAMED,
    /** A whole figure, verified. */
    FIGURE
}
