package dev.trammel.examples;

import static dev.trammel.lab.RewritingAssertions.assertConfluent;
import static dev.trammel.lab.RewritingAssertions.assertSameNormalForm;
import static dev.trammel.lab.RewritingAssertions.assertSolves;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trammel.lab.Generators;
import dev.trammel.lab.Reduction;
import dev.trammel.lab.State;
import dev.trammel.lab.Strategy;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How a researcher uses the laboratory from tests of their own. */
class ChurchRosserTest {
    /** A strategy to try: merge the largest clusters first, and touch the equations only when nothing merges. */
    private static final Strategy LARGEST_FIRST = state -> Collections.max(
            state.reductions(),
            Comparator.comparingInt(
                    step -> step.clusters().stream().mapToInt(List::size).sum()));

    @Test
    void everyOrderSolvesTheCrankRocker() throws IOException {
        State start = State.of(Designs.read("crank-rocker"));
        assertConfluent(start);
        assertSolves(start, LARGEST_FIRST);
    }

    @Test
    void theStrategyAgreesWithThePapersOnRandomProblems() {
        Strategy papers = Strategy.byPriority(Reduction.Kind.RHO, Reduction.Kind.PI, Reduction.Kind.KAPPA);
        for (long seed = 0; seed < 50; seed++) {
            assertSameNormalForm(Generators.underConstrained(12, seed), LARGEST_FIRST, papers);
        }
    }

    @Test
    void aDimensionThatIsBothMeasuredAndComputedMakesOrderMatter() {
        State start = State.builder()
                .valuated("A", "B")
                .symbolic("A", "B", "x")
                .equation("x")
                .build();
        assertThatThrownBy(() -> assertConfluent(start))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("pi x on {A, B}")
                .hasMessageContaining("kappa x");
    }
}
