package dev.trammel.internal.engine;

import dev.trammel.internal.geometry.Node;
import dev.trammel.internal.geometry.meaning.Addresses;
import dev.trammel.internal.model.Element;
import dev.trammel.internal.model.Quantity;
import dev.trammel.internal.plan.ProgramBuilder;
import dev.trammel.internal.plan.Role;
import dev.trammel.internal.plan.Run;
import dev.trammel.internal.plan.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Moves named elements and unknowns to their next roots. */
final class Flips {
    private static final int MOST_TRIES = 512;
    private static final long MENDING_WORK = 4_000_000;

    private final Blueprint blueprint;
    private final BitSet asked = new BitSet();
    private Run run;

    Flips(Blueprint blueprint, Run run) {
        this.blueprint = blueprint;
        this.run = run;
    }

    /** The verified run after the flips so far. */
    Run run() {
        return run;
    }

    /** The steps whose roots the flips chose. */
    Set<Integer> steps() {
        return asked.stream().mapToObj(choice -> blueprint.choices[choice]).collect(Collectors.toSet());
    }

    /** The slots that hold what a name stands for. */
    static int[] slots(Blueprint blueprint, String name) {
        Quantity quantity = blueprint.model.quantity(name);
        if (quantity != null) {
            return new int[] {blueprint.slot(quantity)};
        }
        Element element = blueprint.model.element(name);
        if (element == null) {
            throw Names.unknown("element or unknown", name, Names.all(blueprint.model));
        }
        return slots(blueprint, element).toArray();
    }

    private static IntStream slots(Blueprint blueprint, Element element) {
        int first = blueprint.addresses().elements()[element.id()];
        return IntStream.concat(
                IntStream.range(first, first + Addresses.width(element)),
                element.parts().stream().flatMapToInt(part -> slots(blueprint, part)));
    }

    /** The choices that a name depends on. */
    static BitSet choicesBehind(Blueprint blueprint, String name) {
        BitSet choices = new BitSet();
        Arrays.stream(slots(blueprint, name))
                .map(blueprint.program::producer)
                .filter(step -> step >= 0)
                .distinct()
                .forEach(step -> choices.or(blueprint.choicesBehind(step)));
        return choices;
    }

    /** Tries the element's own choices, then each that it depends on; at first with every other choice kept. */
    void flip(String name) {
        int[] slots = slots(blueprint, name);
        BitSet behind = choicesBehind(blueprint, name);
        List<int[]> groups = new ArrayList<>();
        groups.add(own(name, behind));
        behind.stream()
                .boxed()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_TRIES)
                .forEach(choice -> groups.add(new int[] {choice}));
        for (int[] group : groups) {
            if (turn(group, slots, false) || turn(group, slots, true)) {
                return;
            }
        }
        throw new IllegalArgumentException(name + " has no other place that meets every line, so it cannot be flipped");
    }

    /** The choices of the steps that place the element itself. */
    private int[] own(String name, BitSet behind) {
        Element element = blueprint.model.element(name);
        Node node = element == null
                ? null
                : blueprint.form.node(element instanceof Element.Centered round ? round.center() : element);
        return behind.stream()
                .filter(choice -> {
                    int step = blueprint.choices[choice];
                    int index = node == null ? -1 : blueprint.nodes(step).indexOf(node);
                    return index == 0 || (index > 0 && blueprint.program.role(step) != Role.RHO);
                })
                .toArray();
    }

    /** Counts through the roots of some choices, the last fastest, to the next figure in which the slots differ. */
    private boolean turn(int[] group, int[] slots, boolean mend) {
        BitSet pinned = (BitSet) asked.clone();
        Arrays.stream(group).forEach(pinned::set);
        Explorer explorer = new Explorer(blueprint, run.copy());
        int[] start = Arrays.stream(group).map(explorer::root).toArray();
        for (int tries = 0; tries < MOST_TRIES && group.length > 0; tries++) {
            count(explorer, group);
            if (Arrays.equals(start, Arrays.stream(group).map(explorer::root).toArray())) {
                break;
            }
            Explorer trial = mend ? new Explorer(blueprint, explorer.run.copy()) : explorer;
            boolean found = mend
                    ? FlipSearch.run(trial, pinned, MENDING_WORK) == FlipSearch.End.FOUND
                    : trial.evaluate() == Run.DONE;
            if (found
                    && Arrays.stream(slots)
                            .anyMatch(
                                    slot -> differs(run.slots()[slot], trial.run.slots()[slot]))) {
                run = trial.run;
                asked.or(pinned);
                return true;
            }
        }
        return false;
    }

    private static void count(Explorer explorer, int[] group) {
        for (int i = group.length - 1; i >= 0; i--) {
            int choice = group[i];
            explorer.root(choice, explorer.root(choice) + 1);
            boolean more = explorer.roots(choice) == ProgramBuilder.UNCOUNTED
                    ? explorer.evaluate() != explorer.step(choice)
                    : explorer.root(choice) < explorer.roots(choice);
            if (more) {
                return;
            }
            explorer.root(choice, 0);
        }
    }

    private boolean differs(double a, double b) {
        return Math.abs(a - b)
                > Tolerance.DISTINCT
                        * Math.min(
                                blueprint.tolerance().size(),
                                Math.max(Math.abs(a), Math.abs(b))
                                        + 1e-3 * blueprint.tolerance().size());
    }
}
