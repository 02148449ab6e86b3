package dev.trammel.internal.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * An immutable arithmetic expression. Nodes may be shared, so walk big ones through {@link Kernel}, which visits each
 * node once and does not recurse. The fluent methods fold constants, zeros and ones; {@code new Apply} does not.
 */
public sealed interface Expr extends Constants {
    /** A number. Lengths are in the problem's unit and angles in radians. */
    record Num(double value) implements Expr {}

    /** A numbered variable: a kernel's input, a blackboard's tag or a plan's slot, as the context says. */
    record Var(int index) implements Expr {}

    /** An operator and its operands. */
    record Apply(Op op, List<Expr> args) implements Expr {}

    /** A term of the user's model, which must be replaced before evaluation. */
    non-sealed interface Leaf extends Expr {}

    static Expr of(double value) {
        return new Num(value);
    }

    /** The variables 0 to {@code count - 1}. */
    static List<Expr> variables(int count) {
        List<Expr> variables = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            variables.add(new Var(i));
        }
        return variables;
    }

    default boolean is(double value) {
        return this instanceof Num number && number.value() == value;
    }

    default Expr plus(Expr other) {
        return is(0) ? other : other.is(0) ? this : Op.ADD.of(this, other);
    }

    default Expr plus(double other) {
        return plus(of(other));
    }

    default Expr minus(Expr other) {
        return other.is(0) ? this : is(0) ? other.negate() : Op.SUB.of(this, other);
    }

    default Expr times(Expr other) {
        if (is(0) || other.is(0)) {
            return ZERO;
        }
        if (is(-1) || other.is(-1)) {
            return is(-1) ? other.negate() : negate();
        }
        return is(1) ? other : other.is(1) ? this : Op.MUL.of(this, other);
    }

    default Expr times(double other) {
        return of(other).times(this);
    }

    default Expr over(Expr other) {
        return other.is(1) || (is(0) && !other.is(0)) ? this : Op.DIV.of(this, other);
    }

    default Expr negate() {
        return this instanceof Apply apply && apply.op() == Op.NEG
                ? apply.args().get(0)
                : Op.NEG.of(this);
    }

    default Expr squared() {
        return times(this);
    }

    default Expr sqrt() {
        return Op.SQRT.of(this);
    }

    default Expr abs() {
        return Op.ABS.of(this);
    }

    /** This tree with every variable, number and leaf mapped. Recurses: for trees of the size that people write. */
    default Expr replace(UnaryOperator<Expr> mapping) {
        if (!(this instanceof Apply apply)) {
            return mapping.apply(this);
        }
        Expr[] args = new Expr[apply.args().size()];
        for (int i = 0; i < args.length; i++) {
            args[i] = apply.args().get(i).replace(mapping);
        }
        return new Apply(apply.op(), List.of(args));
    }

    /** Visits every variable, number and leaf of this tree, left to right. Recurses, as {@link #replace} does. */
    default void forEachTerminal(Consumer<Expr> visitor) {
        if (this instanceof Apply apply) {
            for (Expr arg : apply.args()) {
                arg.forEachTerminal(visitor);
            }
        } else {
            visitor.accept(this);
        }
    }

    /** The value of this tree, given those of its variables and leaves. Recurses, as {@link #replace} does. */
    default double evaluate(ToDoubleFunction<Expr> values) {
        if (this instanceof Num number) {
            return number.value();
        }
        if (!(this instanceof Apply apply)) {
            return values.applyAsDouble(this);
        }
        List<Expr> args = apply.args();
        return apply.op()
                .apply(
                        args.get(0).evaluate(values),
                        args.size() > 1 ? args.get(1).evaluate(values) : 0,
                        args.size() > 2 ? args.get(2).evaluate(values) : 0);
    }
}
