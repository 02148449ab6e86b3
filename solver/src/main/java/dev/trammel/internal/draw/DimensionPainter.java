package dev.trammel.internal.draw;

import dev.trammel.Solution;
import dev.trammel.internal.draw.scene.Ink;
import dev.trammel.internal.draw.scene.Mark;
import dev.trammel.internal.draw.scene.Pen;
import dev.trammel.internal.draw.scene.Type;
import dev.trammel.internal.draw.shape.Contour;
import dev.trammel.internal.draw.shape.Curve;
import dev.trammel.internal.draw.shape.Linkage;
import dev.trammel.internal.draw.shape.Xy;
import dev.trammel.internal.engine.Internals;
import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.model.Element;
import dev.trammel.internal.model.Measure;
import dev.trammel.internal.model.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws each dimension in the way that suits its measure. */
final class DimensionPainter {
    private static final double SIZE = 12.5;

    private final Subject subject;
    private final Sheet sheet;
    private final Readings readings;
    private final @Nullable Solution solution;
    private final Map<Integer, Placement> placements;
    private final Set<List<Integer>> joined = new HashSet<>();

    /** Without a solution, the subject is a sketch: its dimensions say what was asked and never what it measures. */
    DimensionPainter(Subject subject, Sheet sheet, Readings readings, @Nullable Solution solution, Linkage linkage) {
        this.subject = subject;
        this.sheet = sheet;
        this.readings = readings;
        this.solution = solution;
        placements = Placement.of(subject.model());
        linkage.bars()
                .forEach(bar -> joined.add(List.of(bar.from().id(), bar.to().id())));
        for (Element element : subject.model().elements()) {
            if (element instanceof Element.Segment segment) {
                joined.add(List.of(segment.from().id(), segment.to().id()));
            }
        }
    }

    static Type type(Origin origin) {
        return switch (origin) {
            case GIVEN -> Type.plain(SIZE, Ink.GIVEN);
            case COMPUTED -> Type.plain(SIZE, Ink.COMPUTED).italic();
            case MEASURED -> Type.plain(SIZE, Ink.MEASURED);
        };
    }

    /** A measured dimension stands in brackets, as a reference dimension does. */
    static String bracketed(String text, Origin origin) {
        return origin == Origin.MEASURED ? "(" + text + ")" : text;
    }

    /** Angles first, which cannot stray from their vertex; then short before long, so that they nest. */
    List<PlacedDimensions.Placed> paint(List<Annotation> annotations) {
        List<PlacedDimensions.Placed> placed = new ArrayList<>();
        for (Annotation annotation : annotations.stream()
                .sorted(Comparator.comparingDouble(this::order))
                .toList()) {
            Placement placement = placements.get(annotation.line());
            if (placement == null || placement.visible() || subject.findings().concern(annotation.line())) {
                sheet.place(Sheet.Layer.DIMENSIONS, options(annotation, placement))
                        .ifPresent(option -> {
                            List<Mark> marks = Stream.concat(option.marks().stream(), option.guides().stream())
                                    .toList();
                            placed.add(new PlacedDimensions.Placed(annotation.measure(), option.anchors(), marks));
                        });
            }
        }
        return placed;
    }

    private double order(Annotation annotation) {
        Measure measure = annotation.measure();
        double size = Math.abs(subject.figure().value(measure));
        return switch (measure.kind()) {
            case ANGLE, TURN, DIRECTION -> -1 / (1 + size) - 1;
            case DISTANCE, OFFSET, LENGTH, MAJOR, MINOR -> size;
            case RADIUS, DIAMETER, X, Y, AREA -> Double.MAX_VALUE;
        };
    }

    private List<Sheet.Option> options(Annotation annotation, @Nullable Placement wish) {
        Measure measure = annotation.measure();
        Origin origin = solution == null ? Origin.GIVEN : Internals.origin(solution, measure);
        Type usual = type(origin);
        Type type = new Type(SIZE, subject.findings().ofLine(annotation.line(), usual.ink()), usual.style());
        String text = text(annotation, origin);
        List<Element> args = measure.args();
        Element first = args.get(0);
        Placement inPixels = wish == null
                ? null
                : new Placement(
                        true, wish.ratio(), wish.distance() * subject.viewport().scale(), "");
        LinearDimension linear = new LinearDimension(text, type, subject.page().center(), inPixels);
        return switch (measure.kind()) {
            case DISTANCE, OFFSET -> distance(linear, first, args.get(1));
            case LENGTH ->
                first instanceof Element.Segment segment
                        ? distance(linear, segment.from(), segment.to())
                        : Callouts.leaders(text, type, subject.spots(first), 0);
            case MAJOR, MINOR -> {
                Curve.Arc ellipse = subject.arc(first);
                Xy axis = measure.kind() == Measure.Kind.MAJOR ? ellipse.u() : ellipse.v();
                List<Sheet.Option> options = new ArrayList<>(halfAxis(text, type, ellipse.center(), axis));
                options.addAll(halfAxis(text, type, ellipse.center(), axis.times(-1)));
                yield options;
            }
            case ANGLE, TURN, DIRECTION ->
                angle(measure, new AngularDimension(text, type, measure.kind().periodic(), inPixels));
            case RADIUS, DIAMETER ->
                radial(text, type, subject.arc(first), measure.kind() == Measure.Kind.RADIUS, wish);
            case X, Y -> Callouts.leaders(text, type, subject.spots(first), 0);
            case AREA -> area(text, type, args);
        };
    }

    private String text(Annotation annotation, Origin origin) {
        Measure measure = annotation.measure();
        String line = "line " + annotation.line();
        boolean flagged = subject.findings().concern(annotation.line());
        double value = solution == null ? annotation.stated() : subject.figure().value(measure);
        if (Double.isNaN(value)) {
            return annotation
                    .name()
                    .map(name -> flagged ? name + ", " + line : name)
                    .orElse(line);
        }
        if (measure.kind().periodic() && Double.isFinite(sameTurn(annotation, value))) {
            value = sameTurn(annotation, value);
        }
        String prefix = switch (measure.kind()) {
            case RADIUS -> "R";
            case DIAMETER -> "Ø";
            case X -> "x ";
            case Y -> "y ";
            case AREA -> "area ";
            case LENGTH -> measure.args().get(0) instanceof Element.Segment ? "" : "length ";
            default -> "";
        };
        String reading =
                annotation.name().map(name -> Page.shortened(name, 24) + " = ").orElse("")
                        + prefix
                        + readings.bare(value, measure.kind().dimension());
        return bracketed(reading, origin) + (flagged ? ", " + line : "");
    }

    /** A turn of 270° is shown as it was asked for, and not as the -90° that it measures. */
    private double sameTurn(Annotation annotation, double measured) {
        Expr asked = annotation.equalTo();
        return asked == null || solution == null ? measured : subject.figure().value(asked);
    }

    private List<Sheet.Option> distance(LinearDimension linear, Element a, Element b) {
        if (a instanceof Element.Point && b instanceof Element.Point) {
            boolean drawn = joined.contains(List.of(a.id(), b.id())) || joined.contains(List.of(b.id(), a.id()));
            return linear.between(subject.at(a), subject.at(b), drawn);
        }
        if (b instanceof Element.Point) {
            return distance(linear, b, a);
        }
        Stretch line = subject.stretch(b);
        return linear.between(
                a instanceof Element.Point ? new Stretch(subject.at(a), line.direction(), 0) : subject.stretch(a),
                line);
    }

    private List<Sheet.Option> halfAxis(String text, Type type, Xy center, Xy axis) {
        return new LinearDimension(text, type, center, null).between(center, center.plus(axis), false);
    }

    private List<Sheet.Option> angle(Measure measure, AngularDimension dimension) {
        List<Element> args = measure.args();

        Stretch from;
        Stretch to;
        Xy vertex;
        if (measure.kind() == Measure.Kind.DIRECTION) {
            to = directed(args);
            vertex = args.get(0) instanceof Element.Line ? to.at(to.length() / 2) : to.start();
            from = new Stretch(vertex, Xy.X, 0);
        } else if (args.size() == 3) {
            vertex = subject.at(args.get(1));
            from = arm(args.get(1), args.get(0));
            to = arm(args.get(1), args.get(2));
        } else {
            from = subject.stretch(args.get(0));
            to = subject.stretch(args.get(1));
            vertex = from.crossing(to, subject.page().grown(40)).orElse(null);
            if (vertex == null) {
                String between = dimension.text() + " to " + args.get(0).name();
                return Callouts.leaders(between, dimension.type(), subject.spots(args.get(1)), 0);
            }
        }
        double sweep = from.direction().turnTo(to.direction());
        return dimension.at(vertex, from, to, sweep);
    }

    private Stretch directed(List<Element> args) {
        if (args.size() == 2) {
            return arm(args.get(0), args.get(1));
        }
        return args.get(0) instanceof Element.Ellipse ellipse
                ? new Stretch(subject.at(ellipse), subject.arc(ellipse).u().unit(), 0)
                : subject.stretch(args.get(0));
    }

    /** From one point towards another; of no length where nothing is drawn between them. */
    private Stretch arm(Element from, Element to) {
        Stretch arm = Stretch.between(subject.at(from), subject.at(to));
        boolean drawn = joined.contains(List.of(from.id(), to.id())) || joined.contains(List.of(to.id(), from.id()));
        return drawn ? arm : new Stretch(arm.start(), arm.direction(), 0);
    }

    private static List<Sheet.Option> radial(
            String text, Type type, Curve.Arc arc, boolean radius, @Nullable Placement wish) {
        List<Sheet.Option> options = new ArrayList<>();
        if (wish != null) {
            Xy outwards = Xy.polar(-Math.toRadians(wish.distance()));
            Xy tip = arc.center().plus(outwards, arc.u().length());
            options.add(Callouts.leader(text, type, tip, outwards, 24, 0)
                    .anchored(arc.center(), tip)
                    .wanted());
        }
        for (int i = 1; i < 32; i += 2) {
            Xy tip = arc.at(i / 32.0);
            Xy outwards = tip.minus(arc.center()).unit();
            double penalty = 8 - 16 * Math.abs(outwards.x() * outwards.y()) + Math.abs(i - 16) / 16.0;
            for (double reach : new double[] {24, 44, 70}) {
                options.add(Callouts.leader(text, type, tip, outwards, reach, penalty + reach / 3)
                        .anchored(arc.center(), tip));
                if (radius && arc.u().length() > reach + type.width(text)) {
                    options.add(Callouts.leader(text, type, tip, outwards.times(-1), reach, penalty + reach / 3 + 6)
                            .anchored(arc.center(), tip));
                }
            }
        }
        return options;
    }

    private List<Sheet.Option> area(String text, Type type, List<Element> args) {
        List<Contour> boundaries = args.size() == 1
                ? subject.contours(args.get(0))
                : List.of(Contour.through(args.stream().map(subject::at).toList(), true));
        sheet.underlay(Sheet.Layer.FACES, new Mark.Shape(boundaries, Pen.solid(Ink.TINT), ""));
        Xy middle = boundaries.get(0).bounds().center();
        List<Sheet.Option> options = new ArrayList<>();
        for (Contour chord : Hatching.of(boundaries, 12)) {
            Xy inside = chord.at(0.5);
            options.add(new Sheet.Option(inside.distance(middle) / 8, Mark.Text.centered(text, type, inside)));
        }
        options.addAll(Callouts.leaders(text, type, List.of(boundaries.get(0).at(0.4)), 80));
        return options;
    }
}
