package dev.trammel.internal.board;

/** The values that a tag can take. */
public enum Domain {
    ANY,
    /** A distance or an area. */
    NOT_NEGATIVE,
    /** A radius. */
    POSITIVE,
    /** An unsigned angle: 0 to 180 degrees. */
    HALF_TURN,
    /** A signed angle, which counts modulo a full turn. */
    PERIODIC
}
