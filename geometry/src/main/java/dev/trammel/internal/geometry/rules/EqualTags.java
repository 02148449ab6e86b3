package dev.trammel.internal.geometry.rules;

import dev.trammel.internal.board.Blackboard;
import dev.trammel.internal.board.TagEquation;
import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.expr.Kernel;

/** Which tags the equations say are equal, whether or not their value is known. */
final class EqualTags {
    private final int[] parents;

    EqualTags(Blackboard board) {
        parents = Kernel.inOrder(board.tags().size());
        for (TagEquation equation : board.equations()) {
            if (!equation.isInequality()
                    && equation.left() instanceof Expr.Var a
                    && equation.right() instanceof Expr.Var b) {
                parents[of(a.index())] = of(b.index());
            }
        }
    }

    /** The tag that stands for all that equal this one. */
    int of(int tag) {
        int at = tag;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
