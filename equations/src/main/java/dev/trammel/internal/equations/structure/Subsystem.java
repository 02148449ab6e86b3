package dev.trammel.internal.equations.structure;

/** Some equations and unknowns of a bigraph, each in ascending order. */
public record Subsystem(int[] equations, int[] unknowns) {}
