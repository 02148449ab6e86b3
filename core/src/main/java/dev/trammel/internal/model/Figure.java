package dev.trammel.internal.model;

import dev.trammel.internal.expr.Expr;

/** Numbers for every element and quantity of a model: what drawings, file writers and reports read. */
public interface Figure {
    Model model();

    double x(Element.Point point);

    double y(Element.Point point);

    /** A point on the line and its unit direction, as {x, y, dx, dy}. A segment's point is its start. */
    double[] line(Element.Straight line);

    double radius(Element.Round round);

    /** {major radius, minor radius, direction in radians}. */
    double[] ellipse(Element.Ellipse ellipse);

    /** The value of a quantity, a measure, or any expression over them. */
    double value(Expr expression);
}
