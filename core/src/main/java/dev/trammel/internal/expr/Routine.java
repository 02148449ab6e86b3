package dev.trammel.internal.expr;

/** A way to carry out {@link Kernel#run}. */
interface Routine {
    boolean run(double[] from, int[] args, int at, double[] to, int out);
}
