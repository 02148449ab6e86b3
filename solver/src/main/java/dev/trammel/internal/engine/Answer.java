package dev.trammel.internal.engine;

import dev.trammel.Diagnostic;
import dev.trammel.Problem;
import dev.trammel.Result;
import dev.trammel.Solution;
import dev.trammel.Status;
import dev.trammel.StepCounts;
import dev.trammel.internal.plan.Budget;
import dev.trammel.internal.plan.Run;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An outcome behind the public interface. Remarks on a figure are worked out when they are first asked for. */
record Answer(
        Problem problem,
        Status status,
        int dof,
        List<Solution> solutions,
        boolean complete,
        StepCounts steps,
        Supplier<List<Diagnostic>> remarks,
        Supplier<List<String>> proposals)
        implements Result {

    static Answer of(Problem problem, Outcome outcome, Set<Integer> flipsAskedFor) {
        Blueprint blueprint = outcome.blueprint();
        Freedom freedom = outcome.freedom();
        Run run = outcome.run();
        if (freedom == null) {
            return new Answer(
                    problem, outcome.status(), 0, List.of(), false, blueprint.counts, outcome::diagnostics, List::of);
        }
        return new Answer(
                problem,
                outcome.status(),
                freedom.count(),
                List.of(new VerifiedSolution(
                        problem, blueprint, run.slots(), outcome.flips(run).size())),
                false,
                blueprint.counts,
                new Lazy<>(() -> Remarks.of(outcome, flipsAskedFor)),
                new Lazy<>(() -> Completions.of(blueprint, run, freedom)));
    }

    /** The answer when the work was stopped. */
    static Answer stopped(Problem problem, Budget.Spent spent) {
        List<Diagnostic> why = List.of(undecided("there is no verdict: " + spent.getMessage()));
        return new Answer(
                problem, Status.UNDECIDED, 0, List.of(), false, new StepCounts(0, 0, 0, 0), () -> why, List::of);
    }

    static Diagnostic undecided(String message) {
        return new Diagnostic(Diagnostic.Kind.UNDECIDED, List.of(), 0, List.of(), message);
    }

    /** This answer with other figures, and perhaps further diagnostics. */
    Answer with(List<Solution> figures, boolean allOfThem, List<Diagnostic> further) {
        Supplier<List<Diagnostic>> both =
                () -> Stream.concat(remarks.get().stream(), further.stream()).toList();
        return new Answer(problem, status, dof, List.copyOf(figures), allOfThem, steps, both, proposals);
    }

    @Override
    public Solution solution() {
        if (solutions.isEmpty()) {
            throw new NoSuchElementException(toString());
        }
        return solutions.get(0);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return remarks.get();
    }

    @Override
    public List<String> completions() {
        return proposals.get();
    }

    @Override
    public String toString() {
        return problem.name() + ": " + status
                + diagnostics().stream()
                        .map(found -> "\n  " + found.lines() + " " + found.message())
                        .collect(Collectors.joining());
    }
}
