package dev.trammel.internal.board;

import dev.trammel.internal.util.Ints;
import dev.trammel.internal.util.Lists;

/** Tests each inequality as soon as its tags are known, so that a bad branch is cut early. */
public final class Inequalities implements LocalSolver {
    private final Blackboard board;
    private final Lists waiting = new Lists(0, 0);
    private final int[] unknowns;
    private final Ints ready = new Ints();
    private int seen;

    public Inequalities(Blackboard board) {
        this.board = board;
        seen = board.valuations();
        unknowns = new int[board.equations().size()];
        for (int i = 0; i < unknowns.length; i++) {
            if (board.equations().get(i).isInequality()) {
                for (int tag : board.equations().get(i).tags()) {
                    if (!board.isKnown(tag)) {
                        waiting.add(tag, i);
                        unknowns[i]++;
                    }
                }
                if (unknowns[i] == 0) {
                    ready.add(i);
                }
            }
        }
    }

    @Override
    public boolean reduce() {
        while (seen < board.valuations()) {
            for (int cell = waiting.first(board.valuated(seen++)); cell != Lists.END; cell = waiting.next(cell)) {
                if (--unknowns[waiting.item(cell)] == 0) {
                    ready.add(waiting.item(cell));
                }
            }
        }
        boolean applied = !ready.isEmpty();
        while (!ready.isEmpty()) {
            board.check(ready.pop());
        }
        return applied;
    }
}
