package dev.trammel.internal.model;

import dev.trammel.internal.expr.Expr;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A measure of some elements, which stand as the user wrote them and in a combination that the language allows. */
public record Measure(Kind kind, List<Element> args) implements Expr.Leaf {
    /** The measures of the language. X and Y are {@code P.x} and {@code P.y}. */
    public enum Kind {
        DISTANCE,
        OFFSET,
        ANGLE,
        TURN,
        DIRECTION,
        X,
        Y,
        LENGTH,
        RADIUS,
        DIAMETER,
        MAJOR,
        MINOR,
        AREA;

        public Dimension dimension() {
            return switch (this) {
                case ANGLE, TURN, DIRECTION -> Dimension.ANGLE;
                case AREA -> Dimension.AREA;
                default -> Dimension.LENGTH;
            };
        }

        /** Whether it holds modulo a full turn. */
        public boolean periodic() {
            return this == TURN || this == DIRECTION;
        }
    }

    /** As it is written in a file. */
    @Override
    public String toString() {
        String word = kind.name().toLowerCase(Locale.ROOT);
        if (kind == Kind.X || kind == Kind.Y) {
            return args.get(0).name() + "." + word;
        }
        return args.stream().map(Element::name).collect(Collectors.joining(", ", word + "(", ")"));
    }
}
