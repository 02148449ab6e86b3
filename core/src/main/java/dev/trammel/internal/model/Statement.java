package dev.trammel.internal.model;

import dev.trammel.internal.expr.Expr;
import java.util.List;

/** Something that must hold. Its expressions are trees over numbers, {@link Quantity} and {@link Measure}. */
public sealed interface Statement {
    /** The 1-based line on which it starts. Several statements may share one. */
    int line();

    /** {@code left = right}. */
    record Equation(int line, Expr left, Expr right) implements Statement {}

    /** {@code lower < upper}, or {@code <=} where not strict. A chain of them is one statement for each sign. */
    record Inequality(int line, Expr lower, Expr upper, boolean strict) implements Statement {}

    /** A point held at (x, y), or a line at (x1, y1, x2, y2). The coordinates use only numbers and params. */
    record Fixed(int line, Element element, List<Expr> coordinates) implements Statement {}

    /** A relation between elements, which stand as the user wrote them; a point comes first in {@code on}. */
    record Relation(int line, Kind kind, List<Element> args) implements Statement {
        /** The relations of the language. */
        public enum Kind {
            ON,
            COINCIDENT,
            CONCENTRIC,
            COLLINEAR,
            HORIZONTAL,
            VERTICAL,
            PARALLEL,
            PERPENDICULAR,
            TANGENT,
            MIDPOINT,
            SYMMETRIC,
            EQUAL,
            DIVIDE
        }
    }
}
