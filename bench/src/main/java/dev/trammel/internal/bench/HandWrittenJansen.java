package dev.trammel.internal.bench;

/** Jansen's leg as one would write it for speed: a square root and a division for each dyad, and no checks. */
final class HandWrittenJansen {
    // The places of the points' x, in the order of examples/jansen.tram.
    private static final int B = 2;
    private static final int A = 4;
    private static final int C = 6;
    private static final int D = 8;
    private static final int E = 10;
    private static final int F = 12;
    private static final int FOOT = 14;

    /** x and y of each point in the last pose. */
    final double[] figure = {0, 0, -38, -7.8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0};

    /** Builds every pose, and returns the sum of the foot's coordinates. */
    double sweep(double angle, int steps) {
        double sum = 0;
        for (int step = 0; step <= steps; step++) {
            double theta = angle * step / steps;
            figure[A] = 15 * Math.cos(theta);
            figure[A + 1] = 15 * Math.sin(theta);
            dyad(C, B, 41.5, A, 50);
            dyad(E, A, 61.9, B, 39.3);
            dyad(D, B, 40.1, C, 55.8);
            dyad(F, E, 36.7, D, 39.4);
            dyad(FOOT, E, 49, F, 65.7);
            sum += figure[FOOT] + figure[FOOT + 1];
        }
        return sum;
    }

    /** Places a point to the left of the line from one center to another. */
    private void dyad(int point, int from, double fromRadius, int to, double toRadius) {
        double dx = figure[to] - figure[from];
        double dy = figure[to + 1] - figure[from + 1];
        double inverse = 1 / (dx * dx + dy * dy);
        double along = 0.5 + 0.5 * (fromRadius * fromRadius - toRadius * toRadius) * inverse;
        double across = Math.sqrt(fromRadius * fromRadius * inverse - along * along);
        figure[point] = figure[from] + along * dx - across * dy;
        figure[point + 1] = figure[from + 1] + along * dy + across * dx;
    }
}
