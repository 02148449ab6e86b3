package dev.trammel.internal.equations.symja;

import dev.trammel.internal.plan.Budget;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A silent evaluator for one job on the caller's thread. It stops when the budget is spent, and gives up after a fixed
 * number of evaluations, so that what it achieves does not depend on the machine.
 */
@SuppressWarnings("serial")
final class Engine extends EvalEngine {
    private static final PrintStream SILENCE =
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    private static final int RECURSION_LIMIT = 256;
    private static final int ITERATION_LIMIT = 1000;
    private static final int POLL_INTERVAL = 256;

    private final Budget budget;
    private long evaluationsLeft;

    private Engine(Budget budget, long evaluations) {
        super("trammel", RECURSION_LIMIT, ITERATION_LIMIT, SILENCE, SILENCE, false);
        this.budget = budget;
        evaluationsLeft = evaluations;
        setQuietMode(true);
    }

    /** The result of a job, or null where Symja failed or needed more evaluations. Symja must have been loaded. */
    static <T> @Nullable T run(Budget budget, long evaluations, Function<EvalEngine, @Nullable T> job) {
        Engine engine = new Engine(budget, evaluations);
        EvalEngine.set(engine);
        T result;
        try {
            result = job.apply(engine);
        } catch (Stop | RuntimeException | StackOverflowError gaveUp) {
            result = null;
        } finally {
            EvalEngine.remove();
        }
        budget.check();
        return result;
    }

    /** Symja calls this before it evaluates any expression. */
    @Override
    public synchronized void stackPush(IExpr expression) {
        super.stackPush(expression);
        if (--evaluationsLeft < 0) {
            throw new Stop();
        }
        if (evaluationsLeft % POLL_INTERVAL == 0) {
            try {
                budget.check();
            } catch (Budget.Spent spent) {
                throw new Stop();
            }
        }
    }

    /** An error, because Symja catches exceptions and carries on. */
    private static final class Stop extends Error {
        Stop() {
            super(null, null, false, false);
        }
    }
}
