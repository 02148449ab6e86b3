package dev.trammel.internal.sketcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trammel.internal.draw.shape.Xy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times one move of a drag in a figure of 300 points, in the browser: from the pointer's event through the server and
 * the solver to the last stroke on the canvas. It runs only when named, as {@code docs/sketcher.md} shows.
 */
class DragBenchmark {
    private static final int POINTS = 300;
    private static final double FRAME_MILLISECONDS = 16;

    /** Sends each move once the one before is drawn, and returns the times of the request and of the drawing in turn. */
    private static final String MOVES = """
            async ([x, y, radius, count]) => {
              const [{ watch }, { render }] = await Promise.all([import("/js/state.js"), import("/js/canvas/render.js")]);
              const canvas = document.getElementById("canvas");
              let answered = () => {};
              watch(["preview"], () => answered());
              const times = [];
              for (let i = 1; i <= count; i++) {
                await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));
                const [clientX, clientY] = [x + radius * Math.cos(i / 10), y + radius * Math.sin(i / 10)];
                const start = performance.now();
                await new Promise((resolve, reject) => {
                  answered = resolve;
                  setTimeout(() => reject(new Error(`move ${i} was not answered`)), 20000);
                  canvas.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY, buttons: 1 }));
                });
                const solved = performance.now();
                render();
                times.push(solved - start, performance.now() - solved);
              }
              return times;
            }""";

    private static final int WARM_UP = 300;
    private static final int MEASURED = 300;

    @TempDir
    Path folder;

    @Test
    void dragsThreeHundredPoints() throws IOException {
        System.out.printf(
                "%-28s %9s %9s %9s %9s %9s%n", "ms per move", "request", "drawing", "median", "95%", "frames");
        measure("truss on a pivot, 1 freedom", strip(2));
        measure("chain, 299 freedoms", strip(1));
    }

    /** A zigzag from a fixed point, each point joined to one or two before it. */
    private static String strip(int bars) {
        StringBuilder text = new StringBuilder("point P0 at (0, 0) fixed\n");
        for (int i = 1; i < POINTS; i++) {
            text.append("point P%d at (%d, %d)%n".formatted(i, 3 * i, 4 * (i % 2)));
            for (int back = 1; back <= Math.min(bars, i); back++) {
                text.append("line L%d_%d from P%d to P%d%n".formatted(i, back, i - back, i));
                text.append("distance(P%d, P%d) = %d%n".formatted(i - back, i, 4 + back));
            }
        }
        return text.toString();
    }

    private void measure(String name, String text) throws IOException {
        try (Designer me = new Designer(folder.resolve("strip.tram"), text)) {
            String last = "P" + (POINTS - 1);
            Xy start = me.point(last);
            Xy tip = me.pixel(start.x(), start.y());
            me.page.mouse().move(tip.x(), tip.y());
            me.page.mouse().down();
            double[] times = me.numbers(MOVES, List.of(tip.x() - 40, tip.y(), 30, WARM_UP + MEASURED));
            assertThat(me.point(last).minus(start).length())
                    .as("how far the drag went")
                    .isGreaterThan(1);

            double median = quantile(0.5, i -> times[2 * i] + times[2 * i + 1]);
            System.out.printf(
                    "%-28s %9.1f %9.1f %9.1f %9.1f %9.2f%n",
                    name,
                    quantile(0.5, i -> times[2 * i]),
                    quantile(0.5, i -> times[2 * i + 1]),
                    median,
                    quantile(0.95, i -> times[2 * i] + times[2 * i + 1]),
                    median / FRAME_MILLISECONDS);
        }
    }

    private static double quantile(double share, IntToDoubleFunction timeOfMove) {
        double[] sorted = IntStream.range(WARM_UP, WARM_UP + MEASURED)
                .mapToDouble(timeOfMove)
                .sorted()
                .toArray();
        return sorted[(int) (share * MEASURED)];
    }
}
