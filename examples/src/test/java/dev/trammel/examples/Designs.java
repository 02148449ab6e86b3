package dev.trammel.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trammel.Problem;
import dev.trammel.Trammel;
import dev.trammel.study.Pose;
import dev.trammel.study.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The example files, and plain trigonometry to check them with. */
final class Designs {
    private Designs() {}

    static Problem read(String name) throws IOException {
        return Trammel.read(Path.of(name + ".tram"));
    }

    /** Checks every pose of a sweep of theta in degrees, all of which must assemble. */
    static void turn(String name, double from, double to, int steps, Consumer<Pose> check) throws IOException {
        Sweep sweep = Sweep.of(read(name), "theta", Math.toRadians(from), Math.toRadians(to), steps);
        assertThat(sweep.run(check).assembled()).isEqualTo(steps + 1);
    }

    static void assertAt(Pose pose, String point, double... expected) {
        assertThat(new double[] {pose.x(point), pose.y(point)}).as(point).containsExactly(expected, within(1e-8));
    }

    static double[] at(double x, double y) {
        return new double[] {x, y};
    }

    static double[] polar(double[] center, double radius, double angle) {
        return at(center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle));
    }

    static double distance(double[] a, double[] b) {
        return Math.hypot(b[0] - a[0], b[1] - a[1]);
    }

    static double direction(double[] from, double[] to) {
        return Math.atan2(to[1] - from[1], to[0] - from[0]);
    }

    /** By the law of cosines: the angle between two sides of a triangle. */
    static double between(double a, double b, double opposite) {
        return Math.acos((a * a + b * b - opposite * opposite) / (2 * a * b));
    }

    /** The point at these distances from two others, to the left (1) or the right (-1) of the line from a to b. */
    static double[] dyad(double[] a, double fromA, double[] b, double fromB, int side) {
        return polar(a, fromA, direction(a, b) + side * between(distance(a, b), fromA, fromB));
    }
}
