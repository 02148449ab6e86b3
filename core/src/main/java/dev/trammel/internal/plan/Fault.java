package dev.trammel.internal.plan;

/**
 * Why a step has no result.
 *
 * @param degenerate whether special values leave the step without meaning (a line through two equal points), so that
 *     another plan may succeed; otherwise this root is certainly not real
 * @param reason a clause with the numbers, such as "5 is more than 1 + 1"
 */
public record Fault(boolean degenerate, String reason) {}
