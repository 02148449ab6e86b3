package dev.trammel.internal.board;

/** One way of making progress on a blackboard. */
@FunctionalInterface
public interface LocalSolver {
    /** Applies reductions, adding their steps to the plan, and returns whether any applied. Cheap where none does. */
    boolean reduce();
}
