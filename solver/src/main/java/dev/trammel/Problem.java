package dev.trammel;

import java.util.List;

/** An immutable problem: elements, params, unknowns and the statements that tie them. */
public interface Problem {
    /** Returns the file name that messages use. */
    String name();

    /** Returns the problem as {@code .tram} text. The lines of diagnostics count from it. */
    String text();

    /** Returns the length unit: {@code mm}, {@code cm}, {@code m} or {@code in}. */
    String unit();

    /** Returns the inputs that {@link Options#with(String, double)} can change. */
    List<Param> params();

    /** Returns the plan, which is worked out on its first use and then kept. */
    Plan plan();

    /** Solves with the problem's own values. */
    default Result solve() {
        return plan().solve();
    }
}
