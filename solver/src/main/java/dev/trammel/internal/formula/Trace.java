package dev.trammel.internal.formula;

import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.expr.Op;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * The values of an expression at every sample. Each is worked out twice, once with exaggerated random rounding, so that
 * the difference tells how much of it is noise, however ill-conditioned the sample.
 */
record Trace(double[] values, double[] shaken) {
    private static final double SHAKE = 1e-14;
    private static final double MARGIN = 200;
    private static final double LEAST_TOLERANCE = 1e-12;

    static Trace exact(double[] values) {
        return new Trace(values, values);
    }

    /** Values that were themselves worked out, and so carry rounding. */
    static Trace rounded(double[] values, SplittableRandom random) {
        return new Trace(
                values, Arrays.stream(values).map(value -> shake(value, random)).toArray());
    }

    static Trace constant(double value, int samples, SplittableRandom random) {
        double[] values = new double[samples];
        Arrays.fill(values, value);
        return value == Math.rint(value) ? exact(values) : rounded(values, random);
    }

    static Trace of(Op op, List<Trace> args, SplittableRandom random) {
        Trace a = args.get(0);
        Trace b = args.get(Math.min(1, args.size() - 1));
        Trace c = args.get(args.size() - 1);
        double[] values = new double[a.values.length];
        double[] shaken = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double inside = clamped(op, a.values[i]);
            values[i] = op.apply(
                    Math.abs(inside - a.values[i]) <= a.tolerance(i) ? inside : a.values[i], b.values[i], c.values[i]);
            // Mirrored back into the domain, the noise stays noise.
            double mirrored = 2 * clamped(op, a.shaken[i]) - a.shaken[i];
            shaken[i] = shake(op.apply(mirrored, b.shaken[i], c.shaken[i]), random);
        }
        return new Trace(values, shaken);
    }

    /** The trace of a tree, given those of its variables. */
    static Trace of(Expr tree, IntFunction<Trace> variables, int samples, SplittableRandom random) {
        if (tree instanceof Expr.Apply apply) {
            return of(
                    apply.op(),
                    apply.args().stream()
                            .map(arg -> of(arg, variables, samples, random))
                            .toList(),
                    random);
        }
        return tree instanceof Expr.Num number
                ? constant(number.value(), samples, random)
                : variables.apply(((Expr.Var) tree).index());
    }

    double tolerance(int sample) {
        double noise = MARGIN * Math.abs(values[sample] - shaken[sample]);
        return (Double.isNaN(noise) ? 0 : noise) + LEAST_TOLERANCE * Math.abs(values[sample]);
    }

    /** Whether it equals another, times a sign, at every sample. Where one has no value, the other must have none. */
    boolean matches(Trace other, int sign) {
        for (int i = 0; i < values.length; i++) {
            boolean defined = Double.isFinite(values[i]);
            if (defined != Double.isFinite(other.values[i])
                    || (defined && Math.abs(values[i] - sign * other.values[i]) > tolerance(i) + other.tolerance(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether it has this value at every sample. */
    boolean is(double value) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])
                    || !(Math.abs(values[i] - value) <= tolerance(i) + LEAST_TOLERANCE * Math.abs(value))) {
                return false;
            }
        }
        return true;
    }

    private static double clamped(Op op, double operand) {
        return switch (op) {
            case SQRT -> Math.max(0, operand);
            case ASIN, ACOS -> Math.max(-1, Math.min(operand, 1));
            default -> operand;
        };
    }

    private static double shake(double value, SplittableRandom random) {
        return value * (1 + SHAKE * random.nextDouble(-1, 1));
    }
}
