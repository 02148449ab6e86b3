package dev.trammel.internal.engine;

import dev.trammel.Explanation;
import dev.trammel.Problem;
import dev.trammel.Solution;
import dev.trammel.Walk;
import dev.trammel.internal.plan.Budget;
import dev.trammel.internal.plan.ProgramBuilder;
import dev.trammel.internal.plan.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Steps through a plan on a run of its own. */
final class PlanWalk implements Walk {
    private static final int MOST_UNCOUNTED = 256;

    private final Problem problem;
    private final Outcome outcome;
    private final Blueprint blueprint;
    private final Run run;
    private final int[] order;
    private final Narrator narrator;
    private boolean complete;
    private int at = -1;

    PlanWalk(Problem problem, Outcome outcome) {
        this.problem = problem;
        this.outcome = outcome;
        blueprint = outcome.blueprint();
        run = outcome.run().copy();
        run.workspace().budget(Budget.UNLIMITED);
        for (int i = 0; i < blueprint.choices.length; i++) {
            run.root(blueprint.choices[i], outcome.sketchRoots()[i]);
        }
        complete = Survey.of(run).succeeded();
        narrator = new Narrator(blueprint, run);
        order = narrator.order();
    }

    @Override
    public boolean next() {
        return at + 1 < order.length && ++at >= 0;
    }

    @Override
    public boolean back() {
        return at > 0 && --at >= 0;
    }

    @Override
    public Explanation.Step step() {
        return narrator.tell(current(), at + 1);
    }

    private int current() {
        if (at < 0) {
            throw new IllegalStateException("call next() first");
        }
        return order[at];
    }

    @Override
    public List<Root> roots() {
        int step = current();
        if (step == Narrator.FIXED_THINGS) {
            return List.of(new Root(0, true, List.of()));
        }
        Run trial = run.copy();
        int choice = Arrays.binarySearch(blueprint.choices, step);
        int count = blueprint.program.roots(step);
        List<Root> roots = new ArrayList<>();
        for (int number = 0; number < (count == ProgramBuilder.UNCOUNTED ? MOST_UNCOUNTED : count); number++) {
            if (choice >= 0) {
                trial.root(step, number);
            }
            if (trial.settle(step)) {
                roots.add(new Root(
                        number,
                        choice < 0 || outcome.sketchRoots()[choice] == number,
                        Arrays.stream(trial.outputs(step)).boxed().toList()));
            } else if (count == ProgramBuilder.UNCOUNTED && number > 0) {
                break;
            }
        }
        return roots;
    }

    @Override
    public void choose(int number) {
        if (roots().stream().noneMatch(root -> root.number() == number)) {
            throw new IllegalArgumentException("step " + (at + 1) + " has no real root " + number);
        }
        if (Arrays.binarySearch(blueprint.choices, current()) >= 0) {
            run.root(current(), number);
            complete = Survey.of(run).succeeded();
        }
    }

    @Override
    public List<Explanation.Step> dependencies(String name) {
        BitSet choices = Flips.choicesBehind(blueprint, name);
        List<Explanation.Step> steps = new ArrayList<>();
        for (int i = order.length - 1; i >= 0; i--) {
            int choice = Arrays.binarySearch(blueprint.choices, order[i]);
            if (choice >= 0 && choices.get(choice)) {
                steps.add(narrator.tell(order[i], i + 1));
            }
        }
        return steps;
    }

    @Override
    public Optional<Solution> finish() {
        return complete
                ? Optional.of(new VerifiedSolution(
                        problem,
                        blueprint,
                        run.slots().clone(),
                        outcome.flips(run).size()))
                : Optional.empty();
    }
}
