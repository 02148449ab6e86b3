package dev.trammel.internal.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a file: to its bytes, its words and its lines. */
final class Mutations {
    private static final Pattern WORD = Pattern.compile("[A-Za-z_][\\w']*");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?");
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "90",
            "180",
            "360",
            "0.5",
            "1e-9",
            "1e9",
            "1e-320",
            "1e308",
            "1e999",
            "NaN",
            "2147483648",
            "99999999999999999999",
            "1,5",
            "ffffffff",
            "");
    private static final List<String> PIECES = List.of(
            "(", ")", ",", ";", "#", "\n", "=", "<", "^", "-", "/", "*", ".", "\"", " ", "\0", "°", "²", "√", "π", "𝛼",
            " deg", " in", " fixed", " near ", ".x", "sqrt(", "/0", "^99", "^0.5");

    private final SplittableRandom random;

    Mutations(long seed) {
        random = new SplittableRandom(seed);
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** One to three changes. Most keep the file well-formed, so that they reach past the reader. */
    byte[] mutate(byte[] file) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        for (int changes = 1 + random.nextInt(5) / 2; changes > 0 && !text.isEmpty(); changes--) {
            text = change(text);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private String change(String text) {
        int at = random.nextInt(text.length());
        return switch (random.nextInt(12)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 2 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(8)));
            case 3 ->
                text.substring(0, at)
                        + new String(pick(PIECES).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
                                .repeat(random.nextInt(10) == 0 ? 3000 : 1)
                        + text.substring(at);
            case 4, 5 -> replace(text, NUMBER, found -> pick(NUMBERS));
            case 6 -> replace(text, NUMBER, found -> pick(found).group());
            case 7, 8 -> replace(text, WORD, found -> pick(found).group());
            default -> rearrange(text);
        };
    }

    private String replace(String text, Pattern pattern, Function<List<MatchResult>, String> replacement) {
        List<MatchResult> found = pattern.matcher(text).results().toList();
        if (found.isEmpty()) {
            return text;
        }
        MatchResult target = pick(found);
        return text.substring(0, target.start()) + replacement.apply(found) + text.substring(target.end());
    }

    private String rearrange(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int line = random.nextInt(lines.size());
        switch (random.nextInt(3)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(line, replace(pick(lines), NUMBER, found -> pick(NUMBERS)));
            default -> Collections.swap(lines, line, random.nextInt(lines.size()));
        }
        return String.join("\n", lines);
    }
}
