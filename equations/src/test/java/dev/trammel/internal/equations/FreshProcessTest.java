package dev.trammel.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trammel.internal.equations.symja.Symja;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What Symja does to a process shows only in one that has not loaded it yet. */
class FreshProcessTest {
    @Test
    void symjaLoadsOnlyForAlgebraPrintsNothingAndLeavesNoThread() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FreshProcessTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(output.lines().filter(line -> !line.startsWith("Picked up")))
                .containsExactly("definitions: false", "algebra: true", "threads: []");
        assertThat(process.waitFor()).isZero();
    }

    public static void main(String[] args) {
        new Bench("x = 3", "sqrt(x + 1) = y", "z = x * y").solve();
        System.out.println("definitions: " + Symja.wasNeeded());
        new Bench("x^2 + x = 2").solve();
        System.out.println("algebra: " + Symja.wasNeeded());
        System.out.println("threads: "
                + Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().equals("trammel-algebra")
                                || !(thread.isDaemon() || thread.equals(Thread.currentThread())))
                        .toList());
    }
}
