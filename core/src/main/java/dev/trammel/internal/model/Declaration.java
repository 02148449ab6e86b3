package dev.trammel.internal.model;

/**
 * What every element has.
 *
 * @param id the element's index in {@link Model#elements()}
 * @param line the 1-based line that declares it
 */
public record Declaration(int id, String name, int line, boolean construction) {}
