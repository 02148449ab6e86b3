package dev.trammel.internal.numeric;

import dev.trammel.internal.expr.Call;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * One thread's iterative solver for a system. Each method works in place on a point: the knowns, then the unknowns.
 * Where the system leaves freedom, every step is the shortest that will do, so the result lies near the start.
 */
public final class Newton {
    /** The residual, in units, at which a point counts as a root. */
    private static final double ROOT = 1e-12;

    private static final double LEAST_DAMPING = 1e-8;

    private final EquationSystem system;
    private final LongConsumer effort;
    private final Linearisation linear;
    private final double[] step;
    private final double[] right;
    private final double[] offsets;
    private final double[] saved;
    private final double[] point;
    private final boolean square;
    private final long cost;
    private double noise;

    /** Makes a solver that reports its effort as it goes, in closed-form steps. The listener may throw to stop it. */
    public Newton(EquationSystem system, LongConsumer effort) {
        this.system = system;
        this.effort = effort;
        linear = new Linearisation(system);
        step = new double[system.unknowns()];
        right = new double[linear.residuals.length];
        offsets = new double[right.length];
        saved = new double[system.knowns() + system.unknowns()];
        point = new double[saved.length];
        cost = 4L * right.length + system.pattern().operations() / 8;
        square = system.equations() == system.unknowns();
    }

    public EquationSystem system() {
        return system;
    }

    /** A spare point, for callers that must not allocate. */
    public double[] point() {
        return point;
    }

    /** Converges from close by, giving up at once where the steps do not shrink: it never jumps to a far root. */
    public boolean polish(double[] x) {
        return start(x) && correct(x, 0, 0.5, 40);
    }

    /** As {@link #polish}, but its first step may be of any length: for unknowns whose units are weights. */
    public boolean project(double[] x) {
        return start(x) && correct(x, 0, Double.MAX_VALUE, 30);
    }

    /** Continuation: takes the start as a root of a system with other values, and moves those to the true ones. */
    public boolean follow(double[] x) {
        if (!start(x)) {
            return false;
        }
        System.arraycopy(linear.residuals, 0, offsets, 0, offsets.length);
        double left = 1;
        double stride = 1;
        for (int tries = 0; left > 0 && stride > 1e-4 && tries < 200; tries++) {
            System.arraycopy(x, 0, saved, 0, x.length);
            double next = Math.max(0, left - stride);
            if (linear.at(x, false) && correct(x, next, 0.3, next == 0 ? 40 : 8)) {
                left = next;
                stride *= 2;
            } else {
                System.arraycopy(saved, 0, x, 0, x.length);
                stride = Math.min(stride, left) / 3;
            }
        }
        return left == 0;
    }

    /** Levenberg–Marquardt: converges from anywhere to a root, or to a least sum of squares that is none. */
    public boolean descend(double[] x, int iterations) {
        if (!start(x)) {
            return false;
        }
        double damping = 0.03;
        double cost = squares();
        for (int i = 0, slow = 0; i < iterations && slow < 8 && damping < 1e6 && worst(0) > noise; i++) {
            System.arraycopy(x, 0, saved, 0, x.length);
            advance(x, damping);
            double reached = linear.at(x, false) ? squares() : Double.NaN;
            if (reached < cost) {
                slow = reached > 0.999 * cost ? slow + 1 : 0;
                damping = Math.max(LEAST_DAMPING, damping * (reached < 0.3 * cost ? 0.1 : 0.5));
                cost = reached;
            } else {
                System.arraycopy(saved, 0, x, 0, x.length);
                linear.at(x, false);
                damping = Math.max(4 * damping, 1e-2 * Math.sqrt(cost));
            }
        }
        return worst(0) <= ROOT + 16 * noise;
    }

    /** Sets the unknowns' first and second derivatives along a path, from the knowns'. */
    public void differentiate(double[] x, double[] first, double[] second) {
        linear.at(x, true);
        linear.dropBounds();
        double[][] orders = {first, second};
        for (int order = 0; order < 2; order++) {
            Arrays.fill(right, 0);
            int row = 0;
            for (Call call : system.equationCalls()) {
                int n = call.args().length;
                double[] jets = new double[3 * n];
                for (int i = 0; i < n; i++) {
                    jets[i] = x[call.args()[i]];
                    jets[n + i] = first[call.args()[i]];
                    jets[2 * n + i] = second[call.args()[i]];
                }
                double[] rates = call.kernel().jet().values(jets);
                for (int k = 0; k < rates.length / 2; k++, row++) {
                    right[row] = -linear.weights[row] * rates[order * rates.length / 2 + k];
                }
            }
            solveStep(square ? 0 : LEAST_DAMPING);
            for (int j = 0; j < step.length; j++) {
                orders[order][system.knowns() + j] = step[j] * system.unit(j);
            }
        }
    }

    /** The equations' Jacobian as a dense matrix, with columns in units and rows of length one. */
    public double[][] jacobian(double[] x) {
        linear.at(x, true);
        double[][] dense = new double[system.equations()][step.length];
        for (int row = 0; row < dense.length; row++) {
            int[] columns = system.rowColumns()[row];
            for (int i = 0; i < columns.length; i++) {
                dense[row][columns[i]] += linear.slopes[row][i];
            }
        }
        return dense;
    }

    Linearisation linearisation() {
        return linear;
    }

    private boolean start(double[] x) {
        double largest = 1;
        for (int j = 0; j < step.length; j++) {
            largest = Math.max(largest, Math.abs(x[system.knowns() + j]) / system.unit(j));
        }
        noise = 1e-15 * largest;
        return linear.at(x, true);
    }

    /** Newton's iteration from the current linearisation, towards residuals that are a share of the offsets. */
    private boolean correct(double[] x, double share, double longestStep, int iterations) {
        double allowed = longestStep;
        for (int i = 0; i < iterations; i++) {
            double worst = worst(share);
            if (worst <= (share > 0 ? 1e-5 : 8 * noise)) {
                return true;
            }
            double length = advance(x, square ? 0 : LEAST_DAMPING);
            boolean atRoot = worst <= ROOT + 16 * noise;
            if (!(length <= allowed)) {
                move(x, -1);
                return atRoot && Double.isFinite(length);
            }
            if (!linear.at(x, false)) {
                return false;
            }
            // Steps halve towards a double root, and shrink faster towards any other.
            allowed = 0.6 * length;
        }
        return worst(share) <= ROOT + 16 * noise;
    }

    /** Sets the right side to what is left to do, and returns its largest entry. */
    private double worst(double share) {
        double worst = 0;
        for (int row = 0; row < right.length; row++) {
            boolean slack = row >= system.equations() && linear.residuals[row] == 0;
            right[row] = (share == 0 || slack ? 0 : share * offsets[row]) - linear.residuals[row];
            worst = Math.max(worst, Math.abs(right[row]));
        }
        return worst;
    }

    private double squares() {
        double sum = 0;
        for (double residual : linear.residuals) {
            sum += residual * residual;
        }
        return sum;
    }

    /** Takes one step towards the right side, and returns its largest part. */
    private double advance(double[] x, double damping) {
        solveStep(damping);
        move(x, 1);
        double length = 0;
        for (double part : step) {
            length = Math.max(length, Math.abs(part));
        }
        return length;
    }

    private void solveStep(double damping) {
        effort.accept(cost);
        linear.factor(right, damping, damping == 0 ? 1e-11 : 0);
        Arrays.fill(step, 0);
        linear.qr.solve(step);
    }

    private void move(double[] x, double sense) {
        for (int j = 0; j < step.length; j++) {
            x[system.knowns() + j] += sense * step[j] * system.unit(j);
        }
    }
}
