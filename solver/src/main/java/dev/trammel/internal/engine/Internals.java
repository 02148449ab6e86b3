package dev.trammel.internal.engine;

import dev.trammel.Diagnostic;
import dev.trammel.Options;
import dev.trammel.Plan;
import dev.trammel.Problem;
import dev.trammel.Result;
import dev.trammel.Solution;
import dev.trammel.Status;
import dev.trammel.internal.model.Figure;
import dev.trammel.internal.model.Measure;
import dev.trammel.internal.model.Model;
import dev.trammel.internal.model.Origin;
import dev.trammel.internal.plan.Budget;
import dev.trammel.internal.plan.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
        return ((VerifiedSolution) solution).figure();
    }

    /** The unsolved sketch, with a place made up for whatever has none. It is no solution and must not pass for one. */
    public static Figure sketch(Problem problem) {
        return ((ModelProblem) problem).plan().source().sketch().figure();
    }

    /** Where the value of a measure in one of the problem's statements came from. */
    public static Origin origin(Solution solution, Measure measure) {
        return ((VerifiedSolution) solution).blueprint().origin(measure);
    }

    /** A private copy of the run that built a solution. */
    public static Branch branch(Solution solution) {
        VerifiedSolution verified = (VerifiedSolution) solution;
        return new Branch(new Run(verified.blueprint().program, verified.slots().clone()), verified.blueprint());
    }

    /** A run on the sketch's branch, which may have failed; none where it failed before all its roots were settled. */
    public static Optional<Branch> sketchBranch(Problem problem, Options options) {
        Budget budget = budget(options);
        Blueprint blueprint = ((ModelProblem) problem).plan().blueprint(budget);
        Run run =
                blueprint.survey(Names.values(model(problem), options), budget).run();
        boolean settled = Arrays.stream(blueprint.choices).allMatch(step -> run.root(step) >= 0);
        return settled ? Optional.of(new Branch(run, blueprint)) : Optional.empty();
    }

    /** Whether special values gave a solution a plan of its own, in place of its problem's. */
    public static boolean isReplanned(Solution solution) {
        ModelPlan plan = (ModelPlan) solution.problem().plan();
        return ((VerifiedSolution) solution).blueprint() != plan.blueprint(Budget.UNLIMITED);
    }

    /** An undecided result, which gives a reason and then the diagnostics of an earlier one. */
    public static Result undecided(Result earlier, String reason) {
        List<Diagnostic> why = Stream.concat(Stream.of(Answer.undecided(reason)), earlier.diagnostics().stream())
                .toList();
        return new Answer(
                earlier.problem(), Status.UNDECIDED, 0, List.of(), false, earlier.steps(), () -> why, List::of);
    }

    /** The solution that the slots of a successful run hold, given an earlier one of the same plan. Copies them. */
    public static Solution solution(Solution earlier, double[] slots) {
        VerifiedSolution verified = (VerifiedSolution) earlier;
        return new VerifiedSolution(verified.problem(), verified.blueprint(), slots.clone(), verified.flips());
    }

    /** Does the planning and no more, so that it can be timed. Returns whether it ended in time. */
    public static boolean prepare(Plan plan, Options options) {
        try {
            ((ModelPlan) plan).blueprint(budget(options));
            return true;
        } catch (Budget.Spent spent) {
            return false;
        }
    }

    /** Starts the clock on the options' limits. */
    public static Budget budget(Options options) {
        return new Budget(options.timeout(), options::isCancelled);
    }
}
