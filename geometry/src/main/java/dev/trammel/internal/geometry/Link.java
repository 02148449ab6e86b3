package dev.trammel.internal.geometry;

/** Something rigid that ties nodes together: an edge with a value, or a cluster. */
public interface Link {}
