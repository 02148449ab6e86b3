package dev.trammel.internal.cli;

import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** A bar on standard error, where that is a terminal and the work has taken long enough to need one. */
final class ProgressBar implements DoubleConsumer, AutoCloseable {
    private static final int CELLS = 30;
    private static final long DELAY_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;

    private final Console console;
    private final String label;
    private final LongSupplier clock;
    private final long start;
    private long due;
    private boolean drawn;

    ProgressBar(Console console, String label) {
        this(console, label, System::nanoTime);
    }

    ProgressBar(Console console, String label, LongSupplier clock) {
        this.console = console;
        this.label = label;
        this.clock = clock;
        start = clock.getAsLong();
        due = DELAY_NANOS;
    }

    @Override
    public void accept(double done) {
        long spent = clock.getAsLong() - start;
        if (spent >= due && done > 0) {
            due = spent + REDRAW_NANOS;
            drawn = true;
            int full = (int) (done * CELLS);
            console.status(String.format(
                    Locale.ROOT,
                    "%s %s%s %3.0f%%  %.0f s left",
                    label,
                    "█".repeat(full),
                    "░".repeat(CELLS - full),
                    100 * done,
                    Math.ceil(spent / 1e9 * (1 - done) / done)));
        }
    }

    @Override
    public void close() {
        if (drawn) {
            console.status("");
        }
    }
}
