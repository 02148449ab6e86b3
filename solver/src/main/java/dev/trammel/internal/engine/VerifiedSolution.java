package dev.trammel.internal.engine;

import dev.trammel.Problem;
import dev.trammel.Solution;
import dev.trammel.internal.geometry.meaning.VectorFigure;
import dev.trammel.internal.model.Element;
import dev.trammel.internal.plan.Program;
import dev.trammel.internal.plan.Role;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A verified figure behind the public interface.
 *
 * @param slots the run that built it; for a dragged figure, the run that built the one it was dragged from
 * @param error the largest relative error of a dragged figure; NaN where the run's own verification tells
 */
record VerifiedSolution(
        Problem problem, Blueprint blueprint, double[] slots, int flips, VectorFigure figure, double error)
        implements Solution {
    VerifiedSolution(Problem problem, Blueprint blueprint, double[] slots, int flips) {
        this(problem, blueprint, slots, flips, blueprint.figure(slots), Double.NaN);
    }

    @Override
    public double value(String name) {
        return figure.value(Names.quantity(figure.model(), name));
    }

    @Override
    public Point point(String name) {
        return point(Names.point(figure.model(), name));
    }

    private Point point(Element.Point point) {
        return new Point(figure.x(point), figure.y(point));
    }

    @Override
    public Line line(String name) {
        double[] line = figure.line(Names.element(figure.model(), name, Element.Straight.class, "line"));
        return new Line(new Point(line[0], line[1]), line[2], line[3]);
    }

    @Override
    public Circle circle(String name) {
        Element.Round round = Names.element(figure.model(), name, Element.Round.class, "circle or arc");
        return new Circle(point(round.center()), figure.radius(round));
    }

    @Override
    public Ellipse ellipse(String name) {
        Element.Ellipse declared = Names.element(figure.model(), name, Element.Ellipse.class, "ellipse");
        double[] ellipse = figure.ellipse(declared);
        return new Ellipse(point(declared.center()), ellipse[0], ellipse[1], ellipse[2]);
    }

    @Override
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        figure.model().quantities().forEach(quantity -> values.put(quantity.name(), figure.value(quantity)));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public Map<String, Point> points() {
        Map<String, Point> points = new LinkedHashMap<>();
        for (Element element : figure.model().elements()) {
            if (element instanceof Element.Point point) {
                points.put(point.name(), point(point));
            }
        }
        return Collections.unmodifiableMap(points);
    }

    @Override
    public double residual() {
        if (!Double.isNaN(error)) {
            return error;
        }
        Program program = blueprint.program;
        double largest = 0;
        for (int step = program.size() - 1; step >= 0 && program.role(step) == Role.VERIFY; step--) {
            for (int k = 0; k < program.operation(step).outputs(); k++) {
                largest = Math.max(largest, Math.abs(slots[program.output(step) + k]));
            }
        }
        return largest;
    }

    @Override
    public String toString() {
        return "Solution" + values() + points();
    }
}
