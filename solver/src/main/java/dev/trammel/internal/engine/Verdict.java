package dev.trammel.internal.engine;

import dev.trammel.Diagnostic;
import dev.trammel.Status;
import dev.trammel.internal.geometry.Edge;
import dev.trammel.internal.geometry.Node;
import dev.trammel.internal.geometry.block.Block;
import dev.trammel.internal.geometry.meaning.Sketch;
import dev.trammel.internal.model.Dimension;
import dev.trammel.internal.plan.Role;
import dev.trammel.internal.plan.Run;
import dev.trammel.internal.plan.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a plan to an outcome: the sketch's branch, else the nearest branch with a figure, else the reason for none. */
final class Verdict {
    /** The work, in steps run, of a first look at other branches and of the whole search. */
    private static final long GLANCE = 5_000;

    private static final long SEARCH = 40_000_000;

    private final Request request;
    private final int[] clauses;
    private final Request.Attempt attempt;
    private final Blueprint blueprint;
    private final int[] sketchRoots;

    private Verdict(Request request, int[] clauses, Request.Attempt attempt) {
        this.request = request;
        this.clauses = clauses;
        this.attempt = attempt;
        blueprint = attempt.blueprint();
        sketchRoots = new int[blueprint.choices.length];
        for (int i = 0; i < sketchRoots.length; i++) {
            sketchRoots[i] = attempt.survey().run().root(blueprint.choices[i]);
        }
    }

    static Outcome of(Request request, Blueprint blueprint) {
        int[] all = request.clauses().all();
        Request.Attempt attempt = request.attempt(blueprint, all, Scope.FIGURE);
        Tolerance fitting = misjudgedSize(attempt);
        if (fitting == null) {
            return new Verdict(request, all, attempt).decide();
        }
        Request resized = new Request(request.source().with(fitting), request.values(), request.budget());
        return new Verdict(resized, all, resized.attempt(all, Scope.FIGURE, Precautions.NONE)).decide();
    }

    /** The tolerance follows the sketch only until there is a figure: this is the figure's, where that is far from it. */
    private static @Nullable Tolerance misjudgedSize(Request.Attempt attempt) {
        Blueprint blueprint = attempt.blueprint();
        Survey survey = attempt.survey();
        Tolerance built = Sketch.toleranceOf(blueprint.figure(survey.run().slots()));
        if (built == null || !survey.failures().stream().allMatch(step -> Survey.isTest(blueprint.program, step))) {
            return null;
        }
        double ratio = built.floor(Dimension.LENGTH) / blueprint.tolerance().floor(Dimension.LENGTH);
        return ratio < 0.05 || (ratio > 1000 && !survey.succeeded()) ? built : null;
    }

    /**
     * A point found as a nearly double root has only half its digits, so a check on it can fail by rounding alone. This
     * is the attempt that builds such points from other constraints, where that succeeds.
     */
    private Request.@Nullable Attempt aroundDoubleRoots(Survey survey) {
        List<Integer> checks = survey.failures(Role.CHECK);
        if (checks.isEmpty()) {
            return null;
        }
        Run trial = survey.run().copy();
        List<Integer> blurred = new ArrayList<>();
        blueprint.choicesBehind(checks.get(0)).stream()
                .map(choice -> blueprint.choices[choice])
                .forEach(step -> {
                    if (blueprint.program.role(step) == Role.RHO && blueprint.program.roots(step) == 2) {
                        int out = blueprint.program.output(step);
                        double[] kept = survey.run().slots();
                        trial.root(step, 1 - trial.root(step));
                        if (trial.step(step)
                                && Math.hypot(trial.slots()[out] - kept[out], trial.slots()[out + 1] - kept[out + 1])
                                        < blur(step)) {
                            blurred.add(step);
                        }
                        System.arraycopy(
                                kept,
                                out,
                                trial.slots(),
                                out,
                                blueprint.program.operation(step).outputs());
                    }
                });
        if (blurred.isEmpty()) {
            return null;
        }
        Request.Attempt other =
                request.attempt(clauses, Scope.FIGURE, blueprint.precautions.avoiding(blueprint.program, blurred));
        return other.survey().succeeded() ? other : null;
    }

    /** How close two roots of a step are when they count as nearly double. */
    private double blur(int step) {
        List<Node> nodes = blueprint.nodes(step);
        return nodes.get(0).isLine
                ? 0
                : 1e-2
                        * nodes.stream()
                                .filter(node -> !node.isLine)
                                .mapToDouble(nodes.get(0)::distance)
                                .max()
                                .orElse(0);
    }

    private Outcome decide() {
        Survey survey = attempt.survey();
        if (survey.succeeded()) {
            return figure(survey.run());
        }
        Request.Attempt sharper = aroundDoubleRoots(survey);
        if (sharper != null) {
            return new Verdict(request, clauses, sharper).decide();
        }
        Diagnostic tooShort = ShortChains.find(attempt);
        if (tooShort != null) {
            return failure(List.of(tooShort));
        }
        Explorer explorer = new Explorer(blueprint, survey.run().copy());
        FlipSearch.End end = blueprint.program.size() < GLANCE / 4
                ? FlipSearch.run(explorer, new BitSet(), GLANCE)
                : FlipSearch.End.OUT_OF_WORK;
        if (end == FlipSearch.End.FOUND) {
            return figure(explorer.run);
        }
        Diagnosis diagnosis = new Diagnosis(request, clauses, attempt);
        List<Diagnostic> proofs = diagnosis.localProofs();
        if (!proofs.isEmpty()) {
            return failure(proofs);
        }
        if (end == FlipSearch.End.OUT_OF_WORK) {
            explorer = new Explorer(blueprint, survey.run().copy());
            end = FlipSearch.run(explorer, new BitSet(), SEARCH);
        }
        if (end == FlipSearch.End.FOUND) {
            return figure(explorer.run);
        }
        if (end == FlipSearch.End.EXHAUSTED && Probe.proves(explorer)) {
            return failure(diagnosis.ofWhole(explorer.disagreed()));
        }
        Outcome eased = ease(survey);
        return eased != null ? eased : failure(diagnosis.undecided(explorer.tries(), end == FlipSearch.End.EXHAUSTED));
    }

    /** Where an iteration failed, counting may have misled the plan, or the constraints may contradict each other. */
    private @Nullable Outcome ease(Survey survey) {
        List<Block> failed = survey.failures().stream()
                .map(blueprint.program::operation)
                .filter(Block.class::isInstance)
                .map(Block.class::cast)
                .toList();
        // An iteration may also end where points fall together, which meets its rows but not the statements.
        if (failed.isEmpty()
                && (blueprint.blocks.length == 0
                        || survey.failures(Role.VERIFY).size()
                                < survey.failures().size())) {
            return null;
        }
        if (!failed.stream().allMatch(Block::isFree)) {
            Outcome byRank = again(blueprint.precautions.byRankAlone());
            return byRank.status() == Status.UNDECIDED ? null : byRank;
        }
        List<Diagnostic> conflicts = Relaxation.conflicts(request, attempt);
        return conflicts.isEmpty() ? null : failure(conflicts);
    }

    private Outcome again(Precautions precautions) {
        Request.Attempt next = request.attempt(clauses, Scope.FIGURE, precautions);
        next.notes().addAll(0, attempt.notes());
        return new Verdict(request, clauses, next).decide();
    }

    private Outcome figure(Run run) {
        Freedom freedom = new Freedom(blueprint, run);
        if (freedom.belieCounting()) {
            return again(blueprint.precautions.byRankAlone());
        }
        Set<Integer> zeroLengths = freedom.count() > 0 ? zeroLengths(run) : Set.of();
        if (!blueprint.precautions.zeroLengths().containsAll(zeroLengths)) {
            return again(blueprint.precautions.withZeroLengths(zeroLengths));
        }
        Status status = freedom.count() > 0 ? Status.UNDERCONSTRAINED : Status.SOLVED;
        return new Outcome(status, blueprint, run, sketchRoots, freedom, attempt.notes());
    }

    private Set<Integer> zeroLengths(Run run) {
        Set<Integer> edges = new HashSet<>(blueprint.precautions.zeroLengths());
        for (Edge edge : blueprint.form.edges()) {
            if (edge.kind == Edge.Kind.DISTANCE && edge.a != edge.b) {
                double length = run.slots()[blueprint.form.board().postedSlot(edge.tag)];
                if (length <= 1e-12 * blueprint.tolerance().size()) {
                    edges.add(edge.id());
                }
            }
        }
        return edges;
    }

    private Outcome failure(List<Diagnostic> found) {
        Set<Diagnostic.Kind> kinds = found.stream().map(Diagnostic::kind).collect(Collectors.toSet());
        Status status = kinds.contains(Diagnostic.Kind.UNDECIDED)
                ? Status.UNDECIDED
                : kinds.contains(Diagnostic.Kind.CONFLICT) ? Status.CONFLICT : Status.NO_SOLUTION;
        return new Outcome(status, blueprint, attempt.survey().run(), sketchRoots, null, found);
    }
}
