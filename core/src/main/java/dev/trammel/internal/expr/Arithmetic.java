package dev.trammel.internal.expr;

/** The operators that {@link Math} lacks. Compiled kernels call them too. */
public final class Arithmetic {
    private static final double TURN = 2 * Math.PI;

    private Arithmetic() {}

    /** See {@link Op#WRAP}. */
    public static double wrap(double angle) {
        double wrapped = angle - TURN * Math.rint(angle / TURN);
        return wrapped <= -Math.PI + 1e-14 ? Math.PI : wrapped;
    }

    /** See {@link Op#ROOT}. A slightly negative discriminant passes, since the figure is verified afterwards. */
    public static double root(double discriminant, double scale) {
        if (discriminant > 2e-15 * scale) {
            return Math.sqrt(discriminant);
        }
        return discriminant >= -1e-9 * scale ? 0 : Double.NaN;
    }

    /** See {@link Op#GUARD}. */
    public static double guard(double value, double bound) {
        return Math.abs(value) <= bound ? value : Double.NaN;
    }

    /** See {@link Op#SELECT}. */
    public static double select(double condition, double whenPositive, double otherwise) {
        return condition > 0 ? whenPositive : otherwise;
    }
}
