package dev.trammel.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** What one run of the command, in this process, gave. */
public record Cli(int exit, String out, String err) {
    /** The root of the checkout. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    public static Cli run(Path folder, String... args) {
        return pipe("", folder, args);
    }

    /** Runs with this text on standard input. */
    public static Cli pipe(String input, Path folder, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new Console(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, folder), args);
        return new Cli(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The first JSON object on standard output. */
    public JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
