package dev.trammel.internal.language;

import dev.trammel.Diagnostic;
import dev.trammel.InvalidProblemException;
import dev.trammel.internal.files.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** A text that is being read, and the mistakes found in it so far. */
final class Source {
    final String text;
    private final String name;
    private final Lines lines;
    private final TreeMap<Integer, Mistake> mistakes = new TreeMap<>();

    Source(String name, String text) {
        this.name = name;
        this.text = text;
        lines = new Lines(text);
    }

    int line(int offset) {
        return lines.lineAt(offset);
    }

    /** Notes a mistake, and stops the reading where there are too many. */
    void report(Mistake mistake) {
        if (mistake.at != Mistake.NOWHERE) {
            mistakes.putIfAbsent(mistake.at, mistake);
        }
        if (mistakes.size() >= Limits.MISTAKES) {
            throw failure();
        }
    }

    /** Stops the reading at once. */
    InvalidProblemException fatal(Mistake mistake) {
        mistakes.putIfAbsent(mistake.at, mistake);
        return failure();
    }

    void throwIfFaulty() {
        if (!mistakes.isEmpty()) {
            throw failure();
        }
    }

    private InvalidProblemException failure() {
        List<Diagnostic> found = new ArrayList<>();
        for (Mistake mistake : mistakes.values()) {
            int line = line(mistake.at);
            int other = mistake.also == Mistake.NOWHERE ? line : line(mistake.also);
            found.add(new Diagnostic(
                    Diagnostic.Kind.INVALID,
                    line == other ? List.of(line) : List.of(line, other),
                    lines.columnAt(mistake.at),
                    mistake.name.isEmpty() ? List.of() : List.of(mistake.name),
                    String.valueOf(mistake.getMessage())));
        }

        if (found.size() >= Limits.MISTAKES) {
            String message = "reading stopped after " + Limits.MISTAKES + " errors";
            found.add(new Diagnostic(Diagnostic.Kind.INVALID, List.of(), 0, List.of(), message));
        }
        return new InvalidProblemException(name, text, found);
    }
}
