package dev.trammel.internal.model;

/** What a quantity is known to measure. */
public enum Dimension {
    LENGTH,
    AREA,
    ANGLE,
    /** A pure number, or not known. */
    NONE
}
