package dev.trammel.examples;

import static dev.trammel.examples.Designs.at;
import static dev.trammel.examples.Designs.between;
import static dev.trammel.examples.Designs.direction;
import static dev.trammel.examples.Designs.distance;
import static dev.trammel.examples.Designs.dyad;
import static dev.trammel.examples.Designs.polar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trammel.Solution;
import dev.trammel.study.Optimization;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Builds the four-bar that the solver designs and turns it by plain trigonometry, with none of the design's theory. */
class CrankRockerTest {
    private static final int STEPS = 360_000;

    @Test
    void theDesignDoesWhatWasAsked() throws IOException {
        Solution design = Designs.read("crank-rocker").solve().solution();
        assertThat(new double[] {
                    design.value("a"), design.value("b"), design.value("c"), Math.toDegrees(design.value("mu"))
                })
                .containsExactly(new double[] {38.694, 95.715, 98.371, 27.075}, within(5e-4));
        turnThroughACircle(design);
    }

    @Test
    void theBestDesignIsThePapersAndDoesItToo() throws IOException {
        Solution design = Optimization.maximize(Designs.read("crank-rocker"), "mu")
                .run()
                .result()
                .solution();
        assertThat(Math.toDegrees(design.value("beta"))).isCloseTo(46.555, within(5e-4));
        assertThat(Math.toDegrees(design.value("mu"))).isCloseTo(28.482, within(5e-4));
        turnThroughACircle(design);
    }

    private static void turnThroughACircle(Solution design) {
        double b = design.value("b");
        double c = design.value("c");
        double[] pivot = at(150, 0);
        double[] rocker = new double[STEPS];
        double leastTransmission = Math.PI;
        int lowest = 0;
        int highest = 0;
        for (int i = 0; i < STEPS; i++) {
            double[] pin = polar(at(0, 0), design.value("a"), 2 * Math.PI * i / STEPS);
            rocker[i] = direction(pivot, dyad(pin, b, pivot, c, 1));
            double transmission = between(b, c, distance(pin, pivot));
            leastTransmission = Math.min(leastTransmission, Math.min(transmission, Math.PI - transmission));
            lowest = rocker[i] < rocker[lowest] ? i : lowest;
            highest = rocker[i] > rocker[highest] ? i : highest;
        }
        assertThat(Math.toDegrees(rocker[highest] - rocker[lowest])).as("swing").isCloseTo(50, within(1e-6));
        assertThat(360.0 * Math.floorMod(highest - lowest, STEPS) / STEPS)
                .as("crank angle")
                .isCloseTo(160, within(2e-3));
        assertThat(leastTransmission).as("mu").isCloseTo(design.value("mu"), within(1e-9));
    }
}
