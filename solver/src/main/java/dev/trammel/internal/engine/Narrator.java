package dev.trammel.internal.engine;

import dev.trammel.Explanation;
import dev.trammel.Result;
import dev.trammel.internal.board.TagEquation;
import dev.trammel.internal.board.Tags;
import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.geometry.Node;
import dev.trammel.internal.geometry.NormalForm;
import dev.trammel.internal.geometry.block.Block;
import dev.trammel.internal.geometry.cluster.Cluster;
import dev.trammel.internal.language.Printer;
import dev.trammel.internal.model.Quantity;
import dev.trammel.internal.model.Statement;
import dev.trammel.internal.plan.Formula;
import dev.trammel.internal.plan.Iteration;
import dev.trammel.internal.plan.Program;
import dev.trammel.internal.plan.Role;
import dev.trammel.internal.plan.Run;
import dev.trammel.internal.util.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells a plan as a construction: one sentence for each step that a reader would carry out. */
final class Narrator {
    /** Stands for the first sentence, which tells what is fixed and is no step of the plan. */
    static final int FIXED_THINGS = -1;

    private final Blueprint blueprint;
    private final Program program;
    private final Run run;
    private final Phrases phrases;

    /** By step, the cluster in whose frame it builds, and the cluster that it merges. */
    private final Map<Integer, Integer> frames = new HashMap<>();

    private final Map<Integer, Integer> merges = new HashMap<>();

    Narrator(Blueprint blueprint, Run run) {
        this.blueprint = blueprint;
        this.run = run;
        program = blueprint.program;
        phrases = new Phrases(blueprint, run);
        for (Cluster cluster : blueprint.clusters.all()) {
            if (!cluster.isGround()) {
                merges.put(cluster.mergedBy(), cluster.id);
                cluster.members().forEach(seat -> frames.put(program.producer(seat.slot()), cluster.id));
                cluster.merged().forEach(part -> frames.put(part.mergedBy(), cluster.id));
            }
        }
    }

    static Explanation explain(Result result, Outcome outcome) {
        Narrator narrator = new Narrator(outcome.blueprint(), outcome.run());
        int[] order = narrator.order();
        List<Explanation.Step> steps = IntStream.range(0, order.length)
                .mapToObj(i -> narrator.tell(order[i], i + 1))
                .toList();
        return new Account(result, steps, narrator.clusters(), narrator.blocks());
    }

    /** The steps worth telling, each auxiliary one just before the first that needs it (Essert-Villard, section 3.2). */
    int[] order() {
        Ints order = new Ints();
        if (blueprint.form.fixed().size() > 2) {
            order.add(FIXED_THINGS);
        }
        BitSet seen = new BitSet();
        for (int step = 0; step < program.size(); step++) {
            boolean placesFigure = program.role(step) == Role.AUXILIARY
                    && isTold(step)
                    && blueprint.nodes(step).isEmpty();
            if (isTold(step) && (program.role(step) != Role.AUXILIARY || placesFigure)) {
                addWithAuxiliaries(step, seen, order);
            }
        }
        IntStream.range(0, program.size())
                .filter(step -> !seen.get(step) && isTold(step))
                .forEach(order::add);
        return order.toArray();
    }

    private void addWithAuxiliaries(int last, BitSet seen, Ints order) {
        SortedSet<Integer> needed = new TreeSet<>();
        Deque<Integer> stack = new ArrayDeque<>(List.of(last));
        seen.set(last);
        while (!stack.isEmpty()) {
            int step = stack.pop();
            needed.add(step);
            for (int input : program.inputs(step)) {
                int producer = program.producer(input);
                if (producer >= 0 && !seen.get(producer)) {
                    seen.set(producer);
                    stack.push(producer);
                }
            }
        }
        needed.stream().filter(this::isTold).forEach(order::add);
    }

    private boolean isTold(int step) {
        return switch (program.role(step)) {
            case RHO, PI, KAPPA, NUMERIC, CHECK -> true;
            case LIMIT -> program.notes().subjects(step).length == 0 && isInequality(blueprint.sources(step));
            case GIVEN, AUXILIARY ->
                program.isChoice(step)
                        || program.operation(step) instanceof Block
                        || !phrase(step).isEmpty();
            case VERIFY -> false;
        };
    }

    private boolean isInequality(int[] sources) {
        return sources.length > 0 && blueprint.clauses().statement(sources[0]) instanceof Statement.Inequality;
    }

    private String phrase(int step) {
        return program.operation(step) instanceof Formula formula && program.role(step) != Role.KAPPA
                ? formula.phrase()
                : "";
    }

    Explanation.Step tell(int step, int number) {
        if (step == FIXED_THINGS) {
            List<Statement.Fixed> fixed = blueprint.model.statements().stream()
                    .filter(Statement.Fixed.class::isInstance)
                    .map(Statement.Fixed.class::cast)
                    .toList();
            List<String> names =
                    fixed.stream().map(held -> held.element().name()).toList();
            String text =
                    "Start from " + Findings.list(names) + ", which " + (names.size() == 1 ? "is" : "are") + " fixed.";
            return new Explanation.Step(
                    number,
                    Explanation.Kind.GIVEN,
                    text,
                    names,
                    List.of(),
                    fixed.stream().map(Statement::line).toList(),
                    1);
        }
        Explanation.Kind kind = switch (program.role(step)) {
            case RHO, AUXILIARY -> Explanation.Kind.RHO;
            case PI -> Explanation.Kind.PI;
            case KAPPA -> Explanation.Kind.KAPPA;
            case NUMERIC -> Explanation.Kind.NUMERIC;
            case GIVEN -> Explanation.Kind.GIVEN;
            case CHECK, LIMIT, VERIFY -> Explanation.Kind.CHECK;
        };
        List<String> makes = kind == Explanation.Kind.CHECK ? List.of() : phrases.makes(step);
        return new Explanation.Step(
                number, kind, sentence(step) + ".", makes, phrases.uses(step), lines(step), program.roots(step));
    }

    private List<Integer> lines(int step) {
        return blueprint.clauses().lines(blueprint.sources(step));
    }

    private String sentence(int step) {
        if (!phrase(step).isEmpty()) {
            String text = phrases.fill(phrase(step), step).replace("{cluster}", "cluster " + merges.get(step));
            Integer frame = frames.get(step);
            return frame == null
                    ? text
                    : "In cluster " + frame + ", " + Character.toLowerCase(text.charAt(0)) + text.substring(1);
        }
        if (program.operation(step) instanceof Block block) {
            return block(step, block);
        }
        List<String> nodes = blueprint.nodes(step).stream().map(Node::name).toList();
        return switch (program.role(step)) {
            case PI -> measurement(step, nodes);
            case KAPPA ->
                "Solve " + phrases.statements(step)
                        + (program.operation(step) instanceof Iteration ? " numerically" : "") + ": "
                        + phrases.results(step);
            case CHECK, LIMIT ->
                "Check "
                        + (nodes.size() == 2 && blueprint.nodes(step).get(0).isLine
                                ? "the lie of " + Findings.list(nodes) + " against "
                                : "")
                        + phrases.statements(step) + (Double.isNaN(run.outputs(step)[0]) ? "" : ", which holds");
            default -> "Choose whether the circles about " + Findings.list(nodes) + " touch outside or inside";
        };
    }

    private String measurement(int step, List<String> nodes) {
        int[] sources = blueprint.sources(step);
        List<String> named = phrases.makes(step);
        if (!named.isEmpty() && blueprint.clauses().statement(sources[0]) instanceof Statement.Equation equation) {
            Expr measure = equation.left() instanceof Quantity ? equation.right() : equation.left();
            return "Measure " + Printer.print(measure) + ": " + phrases.results(step);
        }
        return "Measure " + phrases.results(step)
                + (named.isEmpty() || nodes.isEmpty() ? "" : " between " + Findings.list(nodes));
    }

    private String block(int step, Block block) {
        String what = Findings.list(phrases.makes(step));
        int equations = block.system().equations();
        if (equations == 0) {
            return "Leave " + what + " as sketched, since nothing more is asked";
        }
        String size = equations
                + (equations == 1 ? " equation in " : " equations in ")
                + block.outputs()
                + (block.outputs() == 1 ? " unknown" : " unknowns");
        String found = phrases.tags(step).isEmpty() ? "" : ": " + phrases.results(step);
        return block.isFree()
                ? "Move " + what + " as little from the sketch as meets what is left (" + size + ")" + found
                : "Solve for " + what + " together, by continuation from the sketch (" + size + ")" + found;
    }

    private List<Explanation.Cluster> clusters() {
        List<Explanation.Cluster> told = new ArrayList<>();
        Deque<Cluster> stack = new ArrayDeque<>(List.of(blueprint.clusters.ground()));
        while (!stack.isEmpty()) {
            Cluster cluster = stack.pop();
            List<String> names = cluster.members().stream()
                    .map(Cluster.Seat::node)
                    .filter(node -> node.id > NormalForm.Y_AXIS)
                    .map(Node::name)
                    .toList();
            told.add(new Explanation.Cluster(
                    cluster.id,
                    names,
                    cluster.merged().stream().map(part -> part.id).toList()));
            cluster.merged().forEach(stack::push);
        }
        Collections.reverse(told);
        return told;
    }

    private List<Explanation.Block> blocks() {
        Set<Integer> equations = blueprint.form.board().equations().stream()
                .filter(equation -> !equation.isInequality())
                .map(TagEquation::statement)
                .collect(Collectors.toSet());
        Tags tags = blueprint.form.board().tags();
        List<Explanation.Block> blocks = new ArrayList<>();
        for (int step = 0; step < program.size(); step++) {
            int[] sources = program.role(step) == Role.VERIFY
                    ? new int[0]
                    : Arrays.stream(blueprint.sources(step))
                            .filter(equations::contains)
                            .toArray();
            Explanation.Part part = null;
            if (program.operation(step) instanceof Block) {
                part = Explanation.Part.UNDER_DETERMINED;
            } else if (program.role(step) == Role.KAPPA) {
                part = Explanation.Part.WELL_DETERMINED;
            } else if (program.role(step) == Role.CHECK && blueprint.nodes(step).isEmpty()) {
                part = Explanation.Part.OVER_DETERMINED;
            }
            if (part != null && sources.length > 0) {
                blocks.add(new Explanation.Block(
                        part,
                        blueprint.clauses().lines(sources),
                        phrases.tags(step).stream().map(tags::name).toList()));
            }
        }
        blocks.sort(Comparator.comparing(Explanation.Block::part));
        return blocks;
    }
}
