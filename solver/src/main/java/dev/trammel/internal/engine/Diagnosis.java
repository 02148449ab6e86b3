package dev.trammel.internal.engine;

import dev.trammel.Diagnostic;
import dev.trammel.internal.geometry.Node;
import dev.trammel.internal.geometry.block.Block;
import dev.trammel.internal.geometry.meaning.Clauses;
import dev.trammel.internal.geometry.meaning.VectorFigure;
import dev.trammel.internal.model.Figure;
import dev.trammel.internal.model.Statement;
import dev.trammel.internal.plan.Program;
import dev.trammel.internal.plan.Role;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why a plan has no figure: which lines are to blame, and with what numbers. */
final class Diagnosis {
    private static final int MOST_FINDINGS = 25;
    private static final long CIRCUIT_WORK = 20_000_000;
    private static final long NEIGHBOURHOOD_WORK = 100_000;
    private static final int LARGEST_NEIGHBOURHOOD = 400;

    private final Request request;
    private final Clauses clauses;
    private final int[] active;
    private final Request.Attempt attempt;
    private final Blueprint blueprint;
    private final Survey survey;
    private final Probe probe;
    private final Neighbours neighbours;
    private final Figure figure;

    /** How many more clauses may be planned again to find one that is too many. */
    private int relaxations = 40_000;

    /** The clauses that the figure breaks when left-over constraints are passed over, each with those that overrule it. */
    private final Map<Integer, int[]> circuits = new LinkedHashMap<>();

    Diagnosis(Request request, int[] active, Request.Attempt attempt) {
        this.request = request;
        this.active = active;
        this.attempt = attempt;
        clauses = request.clauses();
        blueprint = attempt.blueprint();
        survey = attempt.survey();
        probe = new Probe(request);
        neighbours = new Neighbours(clauses);
        figure = blueprint.figure(survey.run().slots());
        if (!survey.failures(Role.CHECK).isEmpty()) {
            Set<Integer> broken = new LinkedHashSet<>();
            survey.failures(Role.VERIFY).forEach(step -> broken.add(blueprint.sources(step)[0]));
            Circuits finder =
                    new Circuits(neighbours, blueprint.figure(survey.run().slots()), blueprint.tolerance());
            for (int clause : broken.stream().limit(MOST_FINDINGS).toList()) {
                int[] circuit = finder.through(new int[] {clause}, other -> other != clause && broken.contains(other));
                circuit = circuit != null ? circuit : finder.through(new int[] {clause}, other -> false);
                if (circuit != null && circuit.length > 0) {
                    circuits.put(clause, circuit);
                }
            }
        }
    }

    /** The failures that a small part of the problem is enough to prove. */
    List<Diagnostic> localProofs() {
        Map<List<Integer>, Diagnostic> found = new LinkedHashMap<>();
        Set<Integer> blamed = new HashSet<>();
        circuits.forEach((broken, circuit) -> {
            Probe.Proof proof = probe.prove(circuit, blueprint.blocks.length > 0, CIRCUIT_WORK);
            // A circuit that leaves part of the figure free has no plan of its own, but a larger piece may.
            Probe.Proof wider = proof == null && circuit.length < LARGEST_NEIGHBOURHOOD
                    ? proveNear(circuit, otherBroken(broken), false)
                    : null;
            if (wider != null && !hasFigure(circuit)) {
                report(new Probe.Proof(circuit, true, wider.attempt()), found, blamed);
            } else if (proof != null || wider != null) {
                report(
                        probe.shrink(proof != null ? proof : Objects.requireNonNull(wider), NEIGHBOURHOOD_WORK),
                        found,
                        blamed);
            }
        });
        List<Integer> failures = survey.failures().stream()
                .filter(step -> blueprint.program.role(step) != Role.VERIFY
                        && !(blueprint.program.operation(step) instanceof Block block && !block.exhaustive()))
                .filter(step -> blueprint.program.role(step) != Role.CHECK || found.isEmpty())
                .limit(MOST_FINDINGS)
                .toList();
        for (int step : failures) {
            int[] seeds = seeds(step);
            if (Arrays.stream(seeds).noneMatch(blamed::contains)) {
                Probe.Proof proof = proveNear(seeds, blamed, blueprint.program.operation(step) instanceof Block);
                if (proof != null) {
                    report(probe.shrink(proof, NEIGHBOURHOOD_WORK), found, blamed);
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparing(finding -> finding.lines().get(0)))
                .toList();
    }

    private Set<Integer> otherBroken(int broken) {
        return circuits.keySet().stream().filter(other -> other != broken).collect(Collectors.toSet());
    }

    /** Whether a short search finds a figure for just these clauses. */
    private boolean hasFigure(int[] some) {
        Request.Attempt own = request.attempt(some, Scope.NAMED, Precautions.NONE);
        return own.survey().succeeded()
                || FlipSearch.run(new Explorer(own.blueprint(), own.survey().run()), new BitSet(), NEIGHBOURHOOD_WORK)
                        == FlipSearch.End.FOUND;
    }

    private int[] seeds(int step) {
        int[] sources = blueprint.sources(step);
        if (sources.length > 0) {
            return sources;
        }
        Set<Integer> seeds = new LinkedHashSet<>();
        for (Node node : blueprint.nodes(step)) {
            IntStream.range(0, Math.min(node.degree(), 8)).forEach(i -> seeds.add(node.edge(i).clause));
        }
        for (int input : blueprint.program.inputs(step)) {
            int producer = blueprint.program.producer(input);
            if (producer >= 0) {
                Arrays.stream(blueprint.sources(producer)).forEach(seeds::add);
            }
        }
        return seeds.stream().mapToInt(Integer::intValue).toArray();
    }

    private Probe.@Nullable Proof proveNear(int[] seeds, Set<Integer> blamed, boolean withBlocks) {
        for (int size = seeds.length + 10; size < 3 * LARGEST_NEIGHBOURHOOD; size *= 3) {
            int[] near = neighbours.around(seeds, clause -> false).limit(size).toArray();
            // What is impossible already must not be found a second time, in this failure's place.
            int[] fresh = Arrays.stream(near)
                    .filter(clause -> !blamed.contains(clause) || clauses.statement(clause) instanceof Statement.Fixed)
                    .toArray();
            Probe.Proof proof = probe.prove(fresh, withBlocks, NEIGHBOURHOOD_WORK);
            if (proof != null || near.length < size) {
                return proof;
            }
        }
        return null;
    }

    private void report(Probe.Proof proof, Map<List<Integer>, Diagnostic> found, Set<Integer> blamed) {
        Arrays.stream(proof.clauses()).forEach(blamed::add);
        found.putIfAbsent(clauses.lines(proof.clauses()), describe(proof));
    }

    private Diagnostic describe(Probe.Proof proof) {
        Request.Attempt own = proof.attempt();
        int failed = own.survey().failures().get(0);
        Phrases phrases = new Phrases(own.blueprint(), own.survey().run());
        if (!proof.conflict()) {
            Diagnostic surplus = overdetermined(proof, phrases.fault(failed));
            if (surplus != null) {
                return surplus;
            }
            String others = own.blueprint().choices.length > 1 ? ", and no other choice of roots helps" : "";
            String message = phrases.fault(failed) + others + "; change one of these values";
            return new Diagnostic(
                    Diagnostic.Kind.NO_SOLUTION, clauses.lines(proof.clauses()), 0, phrases.makes(failed), message);
        }
        int broken = Arrays.stream(proof.clauses())
                .filter(circuits::containsKey)
                .findFirst()
                .orElse(-1);
        return Findings.conflict(clauses, proof.clauses(), broken, figure);
    }

    /**
     * A root may be missing only because the plan happened to build with a constraint that is one too many. That is a
     * conflict, and shows when the rest of the problem, without that constraint, fixes its value.
     */
    private @Nullable Diagnostic overdetermined(Probe.Proof proof, String fault) {
        Program program = blueprint.program;
        if (IntStream.range(0, program.size()).noneMatch(step -> program.role(step) == Role.CHECK)) {
            return null;
        }
        int[] suspects = Arrays.stream(proof.clauses())
                .filter(clause -> clauses.statement(clause) instanceof Statement.Equation)
                .sorted()
                .toArray();
        for (int i = suspects.length - 1; i >= 0 && relaxations > 0; i--) {
            int suspect = suspects[i];
            relaxations -= active.length;
            Request.Attempt rest = request.attempt(
                    Arrays.stream(active).filter(clause -> clause != suspect).toArray(),
                    Scope.FIGURE,
                    Precautions.NONE);
            VectorFigure without = rest.blueprint().figure(rest.survey().run().slots());
            boolean built = rest.survey().failures().size()
                    == rest.survey().failures(Role.CHECK).size()
                            + rest.survey().failures(Role.VERIFY).size();
            if (built
                    && new Circuits(neighbours, without, blueprint.tolerance())
                                    .through(new int[] {suspect}, clause -> false)
                            != null) {
                Diagnostic conflict = Findings.conflict(clauses, proof.clauses(), suspect, without);
                return new Diagnostic(
                        conflict.kind(),
                        conflict.lines(),
                        0,
                        conflict.names(),
                        conflict.message() + " (as given, " + fault + ")");
            }
        }
        return null;
    }

    /** The findings where the whole problem, but no small part of it, was shown to be impossible. */
    List<Diagnostic> ofWhole(boolean conflict) {
        if (conflict && !circuits.isEmpty()) {
            return conflictsOnThisBranch();
        }
        return List.of(describe(probe.shrink(new Probe.Proof(active, conflict, attempt), CIRCUIT_WORK / 20)));
    }

    private List<Diagnostic> conflictsOnThisBranch() {
        Map<List<Integer>, Diagnostic> found = new LinkedHashMap<>();
        circuits.forEach((broken, circuit) ->
                found.putIfAbsent(clauses.lines(circuit), Findings.conflict(clauses, circuit, broken, figure)));
        return List.copyOf(found.values());
    }

    /** Says what was tried. */
    List<Diagnostic> undecided(int branches, boolean exhausted) {
        int failed = survey.failures().get(0);
        Phrases phrases = new Phrases(blueprint, survey.run());
        List<Integer> broken = survey.failures(Role.VERIFY);
        String reason = blueprint.program.role(failed) == Role.CHECK && !broken.isEmpty()
                ? Findings.mismatch(clauses, blueprint.sources(broken.get(0))[0], figure)
                : phrases.fault(failed);
        int[] sources = circuits.isEmpty()
                ? seeds(failed)
                : circuits.values().iterator().next();
        String message = "on the sketch's branch " + reason + ". "
                + (exhausted
                        ? "No other root that was found does better"
                        : "The search gave up after " + branches + " other branches")
                + ", which does not prove that there is no figure; check these values, or sketch the figure closer to what you mean";
        return List.of(
                new Diagnostic(Diagnostic.Kind.UNDECIDED, clauses.lines(sources), 0, phrases.makes(failed), message));
    }
}
