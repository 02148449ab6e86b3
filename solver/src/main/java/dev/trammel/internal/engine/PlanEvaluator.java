package dev.trammel.internal.engine;

import dev.trammel.Evaluator;
import dev.trammel.Problem;
import dev.trammel.Solution;
import dev.trammel.internal.model.Quantity;
import dev.trammel.internal.plan.Budget;
import dev.trammel.internal.plan.Run;
import org.jspecify.annotations.Nullable;

/** Reruns the steps that changed params reach. */
final class PlanEvaluator implements Evaluator {
    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    private final Problem problem;
    private final Outcome start;
    private final Blueprint blueprint;
    private final Run run;
    private final double[] slots;

    /** By param, the steps that it reaches. */
    private final int[][] reached;

    private int @Nullable [] reachedByAny;
    private int changed = NONE;
    private boolean settled;
    private boolean valid;

    PlanEvaluator(Problem problem, Outcome start) {
        this.problem = problem;
        this.start = start;
        blueprint = start.blueprint();
        run = start.run().copy();
        run.workspace().budget(Budget.UNLIMITED);
        slots = run.slots();
        reached = new int[blueprint.model.quantities().size()][];
        settled = start.status().hasFigure();
        valid = settled;
    }

    @Override
    public Evaluator set(String param, double value) {
        Quantity quantity = Names.param(blueprint.model, param);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(param + " must be a finite number, not " + value);
        }
        slots[blueprint.input(quantity)] = value;
        changed = changed == NONE || changed == quantity.id() ? quantity.id() : SEVERAL;
        valid = false;
        return this;
    }

    @Override
    public boolean evaluate() {
        if (!valid) {
            if (start.status().hasFigure() && blueprint.continuation.isNeeded()) {
                blueprint.continuation.renumber(start.run().slots(), run);
            }
            valid = (settled ? run.only(steps()) : run.from(0)) == Run.DONE;
            settled |= valid;
            changed = valid ? NONE : changed;
        }
        return valid;
    }

    private int[] steps() {
        if (changed >= 0) {
            if (reached[changed] == null) {
                reached[changed] = blueprint.program.downstream(
                        blueprint.input(blueprint.model.quantities().get(changed)));
            }
            return reached[changed];
        }
        if (reachedByAny == null) {
            reachedByAny = blueprint.program.downstream(blueprint.model.quantities().stream()
                    .filter(Quantity::isParam)
                    .mapToInt(blueprint::input)
                    .toArray());
        }
        return reachedByAny;
    }

    @Override
    public double value(String name) {
        return verified()[blueprint.slot(Names.quantity(blueprint.model, name))];
    }

    @Override
    public double x(String point) {
        return verified()[blueprint.slot(Names.point(blueprint.model, point))];
    }

    @Override
    public double y(String point) {
        return verified()[blueprint.slot(Names.point(blueprint.model, point)) + 1];
    }

    @Override
    public Solution solution() {
        return new VerifiedSolution(
                problem, blueprint, verified().clone(), start.flips(start.run()).size());
    }

    private double[] verified() {
        if (!valid) {
            throw new IllegalStateException("there is no figure to read until evaluate() returns true");
        }
        return slots;
    }
}
