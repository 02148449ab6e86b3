package dev.trammel.internal.board;

import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.expr.Kernel;
import dev.trammel.internal.expr.Numbers;
import dev.trammel.internal.expr.Op;
import dev.trammel.internal.plan.Fault;
import dev.trammel.internal.plan.Formula;
import dev.trammel.internal.plan.ProgramBuilder;
import dev.trammel.internal.plan.Role;
import dev.trammel.internal.plan.Tolerance;
import java.util.List;

/** The steps that keep tags within their domains. */
final class Domains {
    private static final Expr VALUE = new Expr.Var(0);
    private static final Expr FLOOR = new Expr.Var(1);
    private static final Formula NOT_NEGATIVE = test(VALUE, false, "{0} is not negative", 1, ", which is negative");
    private static final Formula POSITIVE = test(
            VALUE.minus(FLOOR.times(Tolerance.RELATIVE)), true, "{0} is above zero", 1, ", but a radius is above zero");
    private static final Formula HALF_TURN = test(
            Op.MIN.of(VALUE, Expr.of(Math.PI).minus(VALUE)),
            false,
            "{0} lies between 0° and 180°",
            180 / Math.PI,
            "°, but an angle lies between 0° and 180° (turn is the signed one)");

    private Domains() {}

    /** Adds the test of a tag's value, unless it is a constant that passes. */
    static void test(Blackboard board, int tag, int slot, int statement) {
        double constant = board.plan().initial(slot);
        Formula test = switch (board.tags().domain(tag)) {
            case ANY, PERIODIC -> null;
            case NOT_NEGATIVE -> constant >= 0 ? null : NOT_NEGATIVE;
            case POSITIVE -> constant > 0 ? null : POSITIVE;
            case HALF_TURN -> constant >= 0 && constant <= Math.PI ? null : HALF_TURN;
        };
        if (test != null) {
            ProgramBuilder plan = board.plan();
            plan.step(
                    Role.LIMIT,
                    test,
                    slot,
                    plan.constant(board.tolerance().floor(board.tags().dimension(tag))));
            plan.subject(~tag);
            plan.source(statement);
        }
    }

    private static Formula test(Expr margin, boolean strict, String phrase, double unit, String complaint) {
        return new Formula(
                Kernel.of(2, List.of(Tolerance.atLeastZero(margin, FLOOR, strict))),
                phrase,
                inputs -> new Fault(false, "{0} would be " + Numbers.brief(inputs[0] * unit) + complaint));
    }
}
