package dev.trammel.internal.cli;

import dev.trammel.lab.Confluence;
import dev.trammel.lab.Generators;
import dev.trammel.lab.State;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code trammel confluence --random}: the paper's theorem tried on generated problems, on every core. */
final class ConfluenceSurvey {
    private static final List<String> FAMILIES =
            List.of("well-constrained", "under-constrained", "over-constrained", "arbitrary");
    private static final List<String> COLUMNS =
            List.of("problems", "overconstrained", "divergent", "unexplained", "past_paper_bound", "past_bound");
    private static final int LEAST_ELEMENTS = 4;
    private static final int SIZES = 13;

    private final AtomicIntegerArray counts = new AtomicIntegerArray(FAMILIES.size() * COLUMNS.size());
    private final int orders;
    private final Console console;

    /** The call that makes each problem which contradicts the theorem. */
    private final List<String> counterexamples;

    ConfluenceSurvey(int problems, int orders, int seed, Console console) {
        this.orders = orders;
        this.console = console;
        counterexamples = IntStream.range(0, problems)
                .parallel()
                .mapToObj(index -> examine(index, ((long) seed << Integer.SIZE) + index))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the exit status. */
    int print(boolean json) throws IOException {
        if (json) {
            console.printJson(out -> {
                out.writeNumberField("orders", orders);
                out.writeObjectFieldStart("families");
                for (int family = 0; family < FAMILIES.size(); family++) {
                    out.writeObjectFieldStart(FAMILIES.get(family));
                    for (int column = 0; column < COLUMNS.size(); column++) {
                        out.writeNumberField(COLUMNS.get(column), counts.get(family * COLUMNS.size() + column));
                    }
                    out.writeEndObject();
                }
                out.writeEndObject();
                ResultJson.writeStrings(out, "counterexamples", counterexamples);
            });
        } else {
            console.println(row("family", column -> COLUMNS.get(column).replace('_', ' ')));
            for (int family = 0; family < FAMILIES.size(); family++) {
                int first = family * COLUMNS.size();
                console.println(row(FAMILIES.get(family), column -> String.valueOf(counts.get(first + column))));
            }
            for (String counterexample : counterexamples) {
                console.println("counterexample: " + counterexample);
            }
        }
        return !counterexamples.isEmpty() ? Exits.UNSOLVED : console.isCancelled() ? Exits.UNDECIDED : 0;
    }

    private static String row(String head, IntFunction<String> cells) {
        return String.format(Locale.ROOT, "%-17s", head)
                + IntStream.range(0, COLUMNS.size())
                        .mapToObj(column -> String.format(
                                Locale.ROOT, "  %" + COLUMNS.get(column).length() + "s", cells.apply(column)))
                        .collect(Collectors.joining());
    }

    private Optional<String> examine(int index, long seed) {
        if (console.isCancelled()) {
            return Optional.empty();
        }
        int family = index % FAMILIES.size();
        int size = LEAST_ELEMENTS + index / FAMILIES.size() % SIZES;
        State start = switch (family) {
            case 0 -> Generators.wellConstrained(size, seed);
            case 1 -> Generators.underConstrained(size, seed);
            case 2 -> Generators.overConstrained(size, seed);
            default -> Generators.arbitrary(size, seed);
        };
        Confluence found = Confluence.sample(start, orders, seed);
        boolean divergent = found.normalForms().size() > 1;
        boolean unexplained = divergent && !found.isOverConstrained();
        boolean tooLong = found.longest() >= start.bound();
        boolean[] facts = {
            true, found.isOverConstrained(), divergent, unexplained, found.longest() >= start.paperBound(), tooLong
        };
        for (int column = 0; column < facts.length; column++) {
            counts.addAndGet(family * COLUMNS.size() + column, facts[column] ? 1 : 0);
        }
        String generator = FAMILIES.get(family).replace("-c", "C");
        return unexplained || tooLong
                ? Optional.of("Generators." + generator + "(" + size + ", " + seed + "L)")
                : Optional.empty();
    }
}
