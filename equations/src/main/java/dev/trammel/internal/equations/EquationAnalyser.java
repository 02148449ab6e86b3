package dev.trammel.internal.equations;

import dev.trammel.internal.board.Blackboard;
import dev.trammel.internal.board.TagEquation;
import dev.trammel.internal.equations.algebra.Trees;
import dev.trammel.internal.equations.structure.Subsystem;
import dev.trammel.internal.equations.symja.Symja;
import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.util.Ints;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The equation solver of Hoffmann and Joan-Arinyo (1997, section 2.4.2) on a blackboard. Both of its reductions take
 * constant time where nothing has changed.
 */
public final class EquationAnalyser {
    /** What is done with an equation that has at most one unknown. The simplest go first, and leave the rest as checks. */
    private enum Task {
        CHECK,
        DEFINITION,
        LINEAR,
        OTHER
    }

    private static final Task[] TASKS = Task.values();
    private static final int NONE = -1;

    private final Blackboard board;
    private final OpenEquations open;
    private final BlockFinder blocks;
    private final Kappa kappa;
    private final Ints[] queues = new Ints[TASKS.length];
    private final int[] heads = new int[TASKS.length];
    private final IntConsumer schedule = this::schedule;
    private final IntPredicate isUnknown;

    /** Reads the board's equations. Where one will need algebra, Symja starts to load beside the planning. */
    public EquationAnalyser(Blackboard board) {
        this.board = board;
        isUnknown = tag -> !board.isKnown(tag);
        open = new OpenEquations(board);
        blocks = new BlockFinder(board, open);
        kappa = new Kappa(board);
        Arrays.setAll(queues, task -> new Ints());
        boolean needsAlgebra = false;
        for (int index = 0; index < open.size(); index++) {
            if (open.isOpen(index)) {
                schedule(index);
                TagEquation equation = board.equations().get(index);
                needsAlgebra |=
                        open.isUsable(index) && !isUnknownTag(equation.left()) && !isUnknownTag(equation.right());
            }
        }
        if (needsAlgebra) {
            warmUp();
        }
    }

    /** Starts to load Symja on a daemon thread, and returns at once. */
    public static void warmUp() {
        Symja.warmUp();
    }

    /** Solves equations with one unknown left, and checks those with none. */
    public boolean peel() {
        boolean applied = false;
        for (int equation = next(), done = 1; equation != NONE; equation = next(), done++) {
            if (done % 1024 == 0) {
                board.budget().check();
            }
            if (open.count(equation) == 0) {
                board.check(equation);
                applied = true;
            } else if (open.isUsable(equation)) {
                applied |= solve(new int[] {equation}, open.unknowns(equation));
            }
        }
        return applied;
    }

    /** Solves a minimal block of simultaneous equations. */
    public boolean solveBlock() {
        open.catchUp(schedule);
        for (Subsystem block = blocks.next(); block != null; block = blocks.next()) {
            if (solve(block.equations(), block.unknowns())) {
                return true;
            }
            Arrays.stream(block.equations()).forEach(blocks::touch);
        }
        return false;
    }

    private boolean solve(int[] equations, int[] unknowns) {
        boolean solved = kappa.solve(equations, unknowns);
        if (!solved) {
            open.setAside(equations[equations.length - 1]);
        }
        return solved;
    }

    /** The open equation with the simplest task, and the earliest such. */
    private int next() {
        open.catchUp(schedule);
        for (int task = 0; task < TASKS.length; task++) {
            while (heads[task] < queues[task].size()) {
                int equation = queues[task].get(heads[task]++);
                if (board.isOpen(equation)) {
                    return equation;
                }
            }
        }
        return NONE;
    }

    private void schedule(int equation) {
        if (open.count(equation) > 1) {
            blocks.touch(equation);
        } else {
            queues[task(equation).ordinal()].add(equation);
        }
    }

    private Task task(int index) {
        if (open.count(index) == 0) {
            return Task.CHECK;
        }
        TagEquation equation = board.equations().get(index);
        int left = Trees.degree(equation.left(), isUnknown);
        int right = Trees.degree(equation.right(), isUnknown);
        if ((right == 0 && isUnknownTag(equation.left())) || (left == 0 && isUnknownTag(equation.right()))) {
            return Task.DEFINITION;
        }
        return Math.max(left, right) <= 1 ? Task.LINEAR : Task.OTHER;
    }

    private boolean isUnknownTag(Expr side) {
        return side instanceof Expr.Var tag && !board.isKnown(tag.index());
    }
}
