package dev.trammel.internal.engine;

import dev.trammel.Options;
import dev.trammel.Problem;
import dev.trammel.Solution;
import dev.trammel.internal.model.Figure;
import dev.trammel.internal.model.Measure;
import dev.trammel.internal.model.Model;
import dev.trammel.internal.model.Origin;
import dev.trammel.internal.plan.Budget;

/** The way from the public types to what stands behind them, for the other packages of Trammel. */
public final class Internals {
    private Internals() {}

    /** The public face of a model. */
    public static Problem problem(Model model) {
        return new ModelProblem(model);
    }

    public static Model model(Problem problem) {
        return ((ModelProblem) problem).model();
    }

    /** The numbers of a solution. */
    public static Figure figure(Solution solution) {
        return (Figure) solution;
    }

    /** The unsolved sketch, with a place made up for whatever has none. It is no solution and must not pass for one. */
    public static Figure sketch(Problem problem) {
        throw new UnsupportedOperationException();
    }

    /** Where the value of a measure in one of the problem's statements came from. */
    public static Origin origin(Solution solution, Measure measure) {
        throw new UnsupportedOperationException();
    }

    /** A private copy of the run that built a solution. */
    public static Branch branch(Solution solution) {
        throw new UnsupportedOperationException();
    }

    /** The solution that the slots of a successful run hold, given an earlier one of the same plan. Copies them. */
    public static Solution solution(Solution earlier, double[] slots) {
        throw new UnsupportedOperationException();
    }

    /** Starts the clock on the options' limits. */
    public static Budget budget(Options options) {
        return new Budget(options.timeout(), options::isCancelled);
    }
}
