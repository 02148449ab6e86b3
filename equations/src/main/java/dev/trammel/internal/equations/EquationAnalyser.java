package dev.trammel.internal.equations;

import dev.trammel.internal.board.Blackboard;

/** The reduction κ on a blackboard. */
public final class EquationAnalyser {
    public EquationAnalyser(Blackboard board) {}

    /** Solves equations with one unknown left, and checks those with none. */
    public boolean peel() {
        return false;
    }

    /** Solves a minimal block of simultaneous equations. */
    public boolean solveBlock() {
        return false;
    }
}
