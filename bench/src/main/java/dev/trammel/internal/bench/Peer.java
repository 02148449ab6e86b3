package dev.trammel.internal.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Another solver, behind its driver in {@code bench/peers}. A driver reads from standard input:
 *
 * <pre>
 * WORK SECONDS SUBJECT PIVOT STEPS AMOUNT
 * POINTS RULES
 * X Y FIXED               for each point
 * KIND FROM TO VALUE      for each rule
 * </pre>
 *
 * It repeats the work for about SECONDS, timing only the library's solve, and prints {@code ok}, the median seconds and
 * each point's x and y; or {@code failed} and the reason.
 */
enum Peer {
    SOLVESPACE("SolveSpace", "bench/target/solvespace"),
    PLANEGCS("PlaneGCS", "node --no-liftoff --no-wasm-lazy-compilation bench/peers/planegcs.js");

    private static final double SECONDS = 0.3;

    private final String title;
    private final String command;

    /** What a driver is to time. */
    record Job(String work, int subject, int pivot, int steps, double amount) {
        /** A solve from the sketch. */
        static final Job FIRST = new Job("first", 0, 0, 0, 0);

        /** A solve from the last figure, as a rule alternates between its own value and another. */
        static Job again(int rule, double value) {
            return new Job("again", rule, 0, 0, value);
        }

        /** A solve from the last pose, as a fixed point is turned about another through an angle. */
        static Job crank(int tip, int pivot, int steps, double angle) {
            return new Job("crank", tip, pivot, steps, angle);
        }
    }

    /** A rival's seconds, which are infinite where it found no figure, and a phrase that says so. */
    record Timing(double seconds, String text) {
        static Timing of(String who, double seconds) {
            return new Timing(seconds, who + " " + Results.time(seconds));
        }

        static Timing failed(String who, String reason) {
            return new Timing(Double.POSITIVE_INFINITY, who + ": " + reason);
        }

        /** The faster of two, with the phrases of both. */
        Timing and(Timing other) {
            return new Timing(Math.min(seconds, other.seconds), text + ", " + other.text);
        }
    }

    Peer(String title, String command) {
        this.title = title;
        this.command = command;
    }

    String title() {
        return title;
    }

    /** The faster peer's time. Each that finishes must have found this figure, and one must finish. */
    static Timing faster(Truss truss, Job job, double[] figure) throws IOException {
        Timing faster = SOLVESPACE.run(truss, job, figure).and(PLANEGCS.run(truss, job, figure));
        if (Double.isInfinite(faster.seconds)) {
            throw new IllegalStateException("no peer to compare with: " + faster.text);
        }
        return faster;
    }

    Timing run(Truss truss, Job job, double[] figure) throws IOException {
        Process driver = new ProcessBuilder(command.split(" "))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (Writer in = driver.outputWriter(StandardCharsets.UTF_8)) {
            in.write(line(job.work, SECONDS, job.subject, job.pivot, job.steps, job.amount));
            in.write(line(truss.fixed().length, truss.rules().size()));
            for (int i = 0; i < truss.fixed().length; i++) {
                in.write(line(truss.sketch()[2 * i], truss.sketch()[2 * i + 1], truss.fixed()[i] ? 1 : 0));
            }
            for (Truss.Rule rule : truss.rules()) {
                in.write(line(rule.kind(), rule.from(), rule.to(), rule.value()));
            }
        }
        String answer = new String(driver.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (answer.startsWith("failed ")) {
            return Timing.failed(title, answer.substring("failed ".length()));
        }
        if (!answer.startsWith("ok ")) {
            throw new IOException("the driver of " + title + " gave no answer");
        }
        double[] numbers = Stream.of(answer.split(" "))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        Truss.requireSame(figure, Arrays.copyOfRange(numbers, 1, numbers.length), title);
        return Timing.of(title, numbers[0]);
    }

    private static String line(Object... words) {
        return Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ", "", "\n"));
    }
}
