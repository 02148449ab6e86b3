package dev.trammel.internal.geometry.cluster;

import dev.trammel.internal.geometry.Node;

/**
 * The points at a known distance from a point, or at a known offset from a line, in one cluster's frame.
 *
 * @param node what it is about, for messages
 * @param drawn its place in the sketch, for reading roots
 * @param slot the slot of that point or line
 * @param value the slot of the distance or offset
 */
public record Locus(Node node, Node drawn, int slot, int value) {}
