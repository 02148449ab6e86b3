package dev.trammel.internal.model;

/** Where a dimension's value came from. */
public enum Origin {
    /** From numbers and params. */
    GIVEN,
    /** From equations, by a reduction κ or in a coupled block. */
    COMPUTED,
    /** From geometry already built, by a reduction π. */
    MEASURED
}
