package dev.trammel.internal.engine;

import dev.trammel.Diagnostic;
import dev.trammel.Evaluator;
import dev.trammel.Explanation;
import dev.trammel.Options;
import dev.trammel.Plan;
import dev.trammel.Problem;
import dev.trammel.Result;
import dev.trammel.Solution;
import dev.trammel.Status;
import dev.trammel.Walk;
import dev.trammel.internal.geometry.NormalForm;
import dev.trammel.internal.plan.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A problem's plan behind the public interface. It is worked out by the first call that needs it. */
final class ModelPlan implements Plan {
    private final ModelProblem problem;
    private final Lazy<NormalForm.Source> source;
    private final ReentrantLock planning = new ReentrantLock();
    private final Dragger.Cache draggers = new Dragger.Cache();
    private volatile @Nullable Blueprint blueprint;

    /** An outcome after the flips that were asked for, and the steps that those chose. */
    private record Solved(Outcome outcome, Set<Integer> flipped) {}

    ModelPlan(ModelProblem problem) {
        this.problem = problem;
        source = new Lazy<>(() -> NormalForm.Source.of(problem.model()));
    }

    NormalForm.Source source() {
        return source.get();
    }

    /** A thread that waits for another's planning keeps to its own budget. */
    Blueprint blueprint(Budget budget) {
        Blueprint known = blueprint;
        if (known != null) {
            return known;
        }
        try {
            while (!planning.tryLock(20, TimeUnit.MILLISECONDS)) {
                budget.check();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Budget.Spent("the work was cancelled");
        }
        try {
            known = blueprint;
            if (known == null) {
                known = Planner.plan(source(), source().clauses().all(), Scope.FIGURE, Precautions.NONE, budget);
                blueprint = known;
            }
            return known;
        } finally {
            planning.unlock();
        }
    }

    private Solved decide(Options options) {
        Map<Integer, Double> values = Names.values(problem.model(), options);
        Budget budget = Internals.budget(options);
        budget.check();
        Outcome outcome = Verdict.of(new Request(source(), values, budget), blueprint(budget));
        if (options.flips().isEmpty() || !outcome.status().hasFigure()) {
            return new Solved(outcome, Set.of());
        }
        Flips flips = new Flips(outcome.blueprint(), outcome.run());
        options.flips().forEach(flips::flip);
        Freedom freedom = new Freedom(outcome.blueprint(), flips.run());
        Status status = freedom.count() > 0 ? Status.UNDERCONSTRAINED : Status.SOLVED;
        return new Solved(
                new Outcome(
                        status,
                        outcome.blueprint(),
                        flips.run(),
                        outcome.sketchRoots(),
                        freedom,
                        outcome.diagnostics()),
                flips.steps());
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Result solve(Options options) {
        try {
            return answer(decide(options));
        } catch (Budget.Spent spent) {
            return Answer.stopped(problem, spent);
        }
    }

    private Answer answer(Solved solved) {
        return Answer.of(problem, solved.outcome, solved.flipped);
    }

    @Override
    public Result solveAll(Options options, int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the limit must be at least 1, not " + limit);
        }
        try {
            Solved solved = decide(options);
            Answer first = answer(solved);
            if (!first.status().hasFigure()) {
                return first.with(List.of(), first.status() == Status.NO_SOLUTION, List.of());
            }
            DistinctSolutions all = new DistinctSolutions(problem, solved.outcome);
            List<Solution> found = new ArrayList<>();
            while (all.hasNext() && found.size() < limit) {
                found.add(all.next());
            }
            List<Diagnostic> cut = all.stopped() == null
                    ? List.of()
                    : List.of(Answer.undecided(all.stopped() + " before every solution was listed"));
            return first.with(found.isEmpty() ? first.solutions() : found, all.isComplete(), cut);
        } catch (Budget.Spent spent) {
            return Answer.stopped(problem, spent);
        }
    }

    @Override
    public Stream<Solution> solutions(Options options) {
        try {
            Outcome outcome = decide(options).outcome;
            int traits = Spliterator.ORDERED | Spliterator.NONNULL;
            return outcome.status().hasFigure()
                    ? StreamSupport.stream(
                            Spliterators.spliteratorUnknownSize(new DistinctSolutions(problem, outcome), traits), false)
                    : Stream.empty();
        } catch (Budget.Spent spent) {
            return Stream.empty();
        }
    }

    @Override
    public Walk walk(Options options) {
        return new PlanWalk(problem, inTime(options).outcome);
    }

    @Override
    public Explanation explain(Options options) {
        try {
            Solved solved = decide(options);
            return Narrator.explain(answer(solved), solved.outcome);
        } catch (Budget.Spent spent) {
            return new Account(Answer.stopped(problem, spent), List.of(), List.of(), List.of());
        }
    }

    @Override
    public Evaluator evaluator() {
        return new PlanEvaluator(problem, inTime(Options.defaults()).outcome);
    }

    /** For callers that have no result in which to say that the work was stopped. */
    private Solved inTime(Options options) {
        try {
            return decide(options);
        } catch (Budget.Spent spent) {
            throw new CancellationException(spent.getMessage());
        }
    }

    @Override
    public Result drag(Solution from, String point, double x, double y, Set<String> locked) {
        if (!(from instanceof VerifiedSolution start) || start.problem() != problem) {
            throw new IllegalArgumentException("the solution to drag must be one of this plan's");
        }
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("the place to drag to must be finite");
        }
        Dragger dragger = draggers.of(start, Names.point(problem.model(), point), locked);
        try {
            return dragger.drag(start, x, y, Internals.budget(Options.defaults()));
        } catch (Budget.Spent spent) {
            return Answer.stopped(problem, spent);
        }
    }
}
