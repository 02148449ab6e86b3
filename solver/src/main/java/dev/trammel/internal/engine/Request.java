package dev.trammel.internal.engine;

import dev.trammel.Diagnostic;
import dev.trammel.internal.geometry.NormalForm;
import dev.trammel.internal.geometry.meaning.Clauses;
import dev.trammel.internal.plan.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What one solve is about: a model, values for some of its params by id, and how long it may take. */
record Request(NormalForm.Source source, Map<Integer, Double> values, Budget budget) {
    private static final int MOST_REPLANS = 12;

    /** A plan, its run on the sketch's branch, and what had to be avoided to get that far. */
    record Attempt(Blueprint blueprint, Survey survey, List<Diagnostic> notes) {}

    Clauses clauses() {
        return source.clauses();
    }

    /** Plans and runs some clauses. */
    Attempt attempt(int[] clauses, Scope scope, Precautions precautions) {
        return attempt(Planner.plan(source, clauses, scope, precautions, budget), clauses, scope);
    }

    /** Runs a plan of some clauses, and plans them again for as long as a step proves degenerate. */
    Attempt attempt(Blueprint first, int[] clauses, Scope scope) {
        Blueprint blueprint = first;
        List<Diagnostic> notes = new ArrayList<>(0);
        for (int round = 0; ; round++) {
            Survey survey = blueprint.survey(values, budget);
            if (!survey.succeeded() && Freedom.belieCounting(blueprint, survey.run())) {
                blueprint = Planner.plan(source, clauses, scope, blueprint.precautions.byRankAlone(), budget);
                continue;
            }
            List<Integer> degenerate = survey.succeeded() ? List.of() : survey.degenerate();
            Precautions precautions = degenerate.isEmpty()
                    ? blueprint.precautions
                    : blueprint.precautions.avoiding(blueprint.program, degenerate);
            if (degenerate.isEmpty() || round >= MOST_REPLANS || precautions.equals(blueprint.precautions)) {
                return new Attempt(blueprint, survey, notes);
            }
            Phrases phrases = new Phrases(blueprint, survey.run());
            for (int step : degenerate) {
                List<Integer> lines = clauses().lines(blueprint.sources(step));
                notes.add(new Diagnostic(
                        Diagnostic.Kind.DEGENERATE,
                        lines,
                        0,
                        phrases.makes(step),
                        "at these values " + phrases.fault(step)));
            }
            blueprint = Planner.plan(source, clauses, scope, precautions, budget);
        }
    }
}
