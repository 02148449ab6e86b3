package dev.trammel.internal.sketcher;

import static dev.trammel.internal.sketcher.StoryTest.assertAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trammel.internal.draw.shape.Xy;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools, in a real browser. */
class DrawingTest {
    @TempDir
    Path folder;

    private Designer open(String text) throws IOException {
        return new Designer(folder.resolve("sketch.tram"), text);
    }

    @Test
    void snapsUnlessAKeySuppressesIt() throws IOException {
        try (Designer me = open("")) {
            me.press("l").click(0, 0).click(60, 0.6).press("Escape");
            me.press("a").click(60, 0).click(60, 30).click(75, 15.5);
            me.press("l").click(20, 0.5).click(20.5, 20).click(40, 40).click(25.3, 55);
            me.holding("Alt", () -> me.click(0, 55.6)).press("Escape");
            assertThat(me.text()).endsWith("""

                    horizontal(L1)
                    tangent(A1, L1, A)
                    on(D, L1)
                    vertical(L2)
                    perpendicular(L4, L3)
                    """);

            me.press("e").click(100, 50).click(120, 60).click(97, 56);
            me.press("s").click(80, 0).click(95, 20).click(110, 0).press("Enter");
            me.press("g").press("n").click(-20, 10).click(-10, 60).press("Escape");
            assertThat(me.text())
                    .containsPattern("ellipse E1 center \\w radii near")
                    .containsPattern("spline S1 through \\w, \\w, \\w\n")
                    .containsPattern("line L6 at .* construction\n");
        }
    }

    @Test
    void intersectsCutsDeletesAndComplements() throws IOException {
        try (Designer me = open("""
                point A at (-40, 0) fixed
                point B at (40, 0)
                point M at (0, 15) fixed
                line base from A to B
                circle c center M radius 25
                length(base) = 80
                horizontal(base)
                """)) {
            me.click(-35, 0).holding("Shift", () -> me.click(0, 40)).choose("Intersect");
            me.press("x").click(-20, 0).click(20, 0).click(-20, 0).click(20, 0).press("Escape");
            me.click(0, -10).press("Delete");
            assertThat(me.verdict()).isEqualTo("Fully constrained");
            assertThat(me.page.locator("#checks").isHidden()).isTrue();
            assertAt(me.point("B"), 40, 0);

            String arc = me.text().contains("arc c ") ? "c" : "A1";
            double chord = 2 * Math.asin(20.0 / 25);
            assertThat(me.shape(arc)[4]).isCloseTo(2 * Math.PI - chord, within(1e-6));
            me.click(0, 40).choose("Complement");
            assertThat(me.shape(arc)[4]).isCloseTo(chord, within(1e-6));
        }
    }

    @Test
    void removesConstraintsByPickingAndByPulling() throws IOException {
        try (Designer me = open("""
                point A at (0, 0) fixed
                point B at (80, 0)
                point C at (80, 50)
                point P at (25, 0)
                line base from A to B
                line side from B to C
                horizontal(base)
                vertical(side)   # upright
                on(P, base)
                """)) {
            me.drag(25, 0, 30, 20);
            assertThat(me.point("P").x()).isCloseTo(30, within(0.2));
            assertThat(me.point("P").y()).isCloseTo(0, within(1e-6));
            me.holding("Control", () -> me.drag(30, 0, 30, 20));
            assertThat(me.point("P").y()).isCloseTo(20, within(0.2));

            me.press("Escape").clickLabel("horizontal").press("Delete");
            Xy mark = me.label("vertical");
            me.dragPixels(mark, mark.plus(new Xy(-90, 0), 1));
            assertThat(me.text()).endsWith("line side from B to C\n# upright\n");
        }
    }

    @Test
    void aLockedRadiusMovesTheCircleInstead() throws IOException {
        try (Designer me = open("point M at (0, 0)\ncircle c center M radius near 10\n")) {
            me.click(10, 0).choose("Lock radius").drag(10, 0, 16, 0);
            assertThat(me.shape("c")[2]).isCloseTo(10, within(1e-6));
            assertThat(me.point("M").x()).isCloseTo(6, within(0.1));
        }
    }

    @Test
    void groundsALinkageThatWasDrawnLoose() throws IOException {
        try (Designer me = open("")) {
            me.press("l")
                    .click(10, 10)
                    .click(20, 38)
                    .click(95, 70)
                    .click(110, 14)
                    .click(10, 10);
            me.press("d").clickBetween("A", "B", 0.4).enter("30").clickBetween("B", "C", 0.3);
            me.page.keyboard().type("3 * ");
            me.clickBetween("A", "B", 0.4).press("Enter");
            me.clickBetween("C", "D", 0.3).enter("70 +");
            assertThat(me.page.locator("#field .error").isVisible()).isTrue();
            me.press("Backspace").press("Enter").clickBetween("D", "A", 0.3).enter("100");

            me.press("Escape").press("Space");
            assertThat(me.verdict()).isEqualTo("Fully constrained");
            assertThat(me.text()).contains("distance(B, C) = 3 * distance(A, B)", "direction(A, B) = theta");
            Xy ground = me.point("D");
            me.page.waitForCondition(() -> me.point("B").y() < 0);
            assertAt(me.point("D"), ground.x(), ground.y());
        }
    }
}
