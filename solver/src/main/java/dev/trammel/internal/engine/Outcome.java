package dev.trammel.internal.engine;

import dev.trammel.Diagnostic;
import dev.trammel.Status;
import dev.trammel.internal.plan.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solve came to.
 *
 * @param run the verified figure's run; where there is none, the run that failed on the sketch's branch
 * @param sketchRoots the sketch's root for each of the plan's choices
 * @param freedom null where there is no figure
 */
record Outcome(
        Status status,
        Blueprint blueprint,
        Run run,
        int[] sketchRoots,
        @Nullable Freedom freedom,
        List<Diagnostic> diagnostics) {
    /** The choice steps at which a run has left the sketch's branch. */
    List<Integer> flips(Run other) {
        List<Integer> steps = new ArrayList<>(0);
        for (int i = 0; i < sketchRoots.length; i++) {
            if (sketchRoots[i] != Run.UNCHOSEN && other.root(blueprint.choices[i]) != sketchRoots[i]) {
                steps.add(blueprint.choices[i]);
            }
        }
        return steps;
    }
}
