package dev.trammel.internal.bench;

import dev.trammel.internal.expr.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;

/** Appends rows to a Markdown table, and shows each as it is measured. */
record Results(Path table) {
    static final String HEADER = "| Work | Measured | Target | Met | Figures |\n|---|---|---|---|---|\n";

    void atLeast(String work, double ratio, double target, String figures) throws IOException {
        add(work, times(ratio), "at least " + times(target), ratio >= target, figures);
    }

    void atMost(String work, double ratio, double target, String figures) throws IOException {
        add(work, times(ratio), "at most " + times(target), ratio <= target, figures);
    }

    void add(String work, String measured, String target, boolean met, String figures) throws IOException {
        append(work, measured, target, met ? "yes" : "**no**", figures);
    }

    /** A row with no target. */
    void note(String work, String measured, String figures) throws IOException {
        append(work, measured, "", "", figures);
    }

    static String times(double ratio) {
        return Numbers.digits(ratio, 3) + "×";
    }

    static String time(double seconds) {
        List<String> units = List.of(" s", " ms", " µs", " ns");
        int step = (int) Math.max(0, Math.min(3, Math.ceil(-Math.log10(seconds) / 3)));
        return Numbers.digits(seconds * Math.pow(1000, step), 3) + units.get(step);
    }

    static String count(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private void append(String... cells) throws IOException {
        String row = "| " + String.join(" | ", cells) + " |\n";
        System.err.print("  " + row);
        Files.writeString(table, row, StandardOpenOption.APPEND);
    }
}
