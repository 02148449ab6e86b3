package dev.trammel.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** The rows on the whole command, from the start of its process to the end. */
final class Commands {
    private static final int RUNS = 11;

    private Commands() {}

    static void measure(Results results) throws IOException {
        List<List<String>> commands = List.of(
                List.of(Bench.JAVA, "-cp", Bench.TARGET.resolve("classes").toString(), Empty.class.getName()),
                List.of("./trammel", "solve", "examples/jansen.tram"),
                List.of("./trammel", "solve", "examples/crank-rocker.tram"));
        // The first run builds the command.
        commands.forEach(Commands::run);
        double[][] runs = new double[commands.size()][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int i = 0; i < commands.size(); i++) {
                List<String> command = commands.get(i);
                runs[i][run] = Stopwatch.time(() -> run(command), 1);
            }
        }
        double[] seconds = Stream.of(runs).mapToDouble(Stopwatch::median).toArray();
        results.atMost(
                "The command on Jansen's leg, which needs no algebra: time over an empty Java program",
                seconds[1] / seconds[0],
                10,
                Results.time(seconds[1]) + ", empty " + Results.time(seconds[0]));
        results.atMost(
                "The command on the crank-rocker: time over that",
                seconds[2] / seconds[1],
                5,
                Results.time(seconds[2]));
    }

    private static int run(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(String.join(" ", command) + " failed");
            }
            return 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
