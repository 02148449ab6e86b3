package dev.trammel.internal.sketcher;

import dev.trammel.Diagnostic;
import dev.trammel.Result;
import dev.trammel.Solution;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The next figure of a drag or a slider, or else why there is none. */
record Move(@Nullable Picture figure, @Nullable String cause) {
    static Move of(Result result, Function<Solution, Picture> show) {
        return result.status().hasFigure()
                ? new Move(show.apply(result.solution()), null)
                : new Move(null, cause(result));
    }

    static String cause(Result failure) {
        return failure.diagnostics().stream()
                .filter(found -> found.kind().toString().equals(failure.status().toString()))
                .map(Diagnostic::message)
                .findFirst()
                .orElse("There is no figure there.");
    }
}
