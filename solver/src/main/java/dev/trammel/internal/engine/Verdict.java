package dev.trammel.internal.engine;

import dev.trammel.Diagnostic;
import dev.trammel.Status;
import dev.trammel.internal.geometry.Edge;
import dev.trammel.internal.geometry.block.Block;
import dev.trammel.internal.plan.Run;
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
        return new Verdict(request, all, request.attempt(blueprint, all, true)).decide();
    }

    private Outcome decide() {
        Survey survey = attempt.survey();
        if (survey.succeeded()) {
            return figure(survey.run());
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
        if (failed.isEmpty()) {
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
        Request.Attempt next = request.attempt(clauses, true, precautions);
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
