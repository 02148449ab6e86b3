package dev.trammel.internal.draw;

import dev.trammel.internal.draw.scene.Ink;
import dev.trammel.internal.draw.scene.Mark;
import dev.trammel.internal.draw.scene.Pen;
import dev.trammel.internal.draw.shape.Contour;
import dev.trammel.internal.draw.shape.Ground;
import dev.trammel.internal.draw.shape.Linkage;
import dev.trammel.internal.draw.shape.Xy;
import dev.trammel.internal.model.Element;
import dev.trammel.internal.model.Statement;
import java.util.ArrayList;
import java.util.List;

/** Draws the figure itself: curves, bars, joints and ground. */
final class FigurePainter {
    private static final double JOINT = 3.6;

    private final Subject subject;
    private final Sheet sheet;
    private final Findings findings;
    private final double weight;

    /** The weight scales strokes and joints: 1 for a full drawing, less for a crowded or small one. */
    FigurePainter(Subject subject, Sheet sheet, double weight) {
        this.subject = subject;
        this.sheet = sheet;
        this.weight = weight;
        findings = subject.findings();
    }

    void paint(Linkage linkage) {
        for (Linkage.Bar bar : linkage.bars()) {
            boolean aid = bar.from().declaration().construction()
                    || bar.to().declaration().construction();
            Ink ink = findings.of(bar, aid ? Ink.MUTED : Ink.BAR);
            Contour contour = bar.contour(subject.figure()).on(subject.viewport());
            stroke(
                    List.of(contour),
                    ink,
                    aid,
                    2.6,
                    bar.from().name() + " " + bar.to().name());
        }
        for (Element element : subject.model().elements()) {
            if (element instanceof Element.Point point) {
                joint(point);
            } else if (element instanceof Element.Face) {
                face(element);
            } else if (!(element instanceof Element.Outline)) {
                boolean aid = element.declaration().construction();
                Ink ink = findings.of(element, aid ? Ink.MUTED : Ink.FIGURE);
                stroke(subject.contours(element), ink, aid, element instanceof Element.Line ? 1.3 : 2, element.name());
            }
        }
        subject.model().statements().forEach(this::prolong);
        linkage.grounded().forEach(this::ground);
    }

    private void stroke(List<Contour> contours, Ink ink, boolean construction, double width, String title) {
        boolean alarming = ink == Ink.CONFLICT || ink == Ink.REDUNDANT;
        double scaled = width * (alarming ? 1 : weight);
        Pen pen = construction ? Pen.dashed(ink, Math.min(1, scaled)) : Pen.line(ink, scaled);
        sheet.draw(
                construction ? Sheet.Layer.CONSTRUCTION : Sheet.Layer.GEOMETRY, new Mark.Shape(contours, pen, title));
    }

    private void joint(Element.Point point) {
        Xy at = subject.at(point);
        Ink ink = findings.of(point, point.declaration().construction() ? Ink.MUTED : Ink.FIGURE);
        Pen pen = weight < 0.5 ? Pen.solid(ink) : Pen.line(ink, 1.4 * weight).filled(Ink.PAPER);
        sheet.draw(Sheet.Layer.POINTS, new Mark.Shape(List.of(Contour.circle(at, JOINT * weight)), pen, point.name()));
    }

    private void face(Element face) {
        if (!face.declaration().construction()) {
            List<Contour> lines = Hatching.of(subject.contours(face), 8);
            sheet.underlay(Sheet.Layer.FACES, new Mark.Shape(lines, Pen.line(Ink.RULE, 0.9), face.name()));
        }
    }

    /** Shows that a point beyond a segment's end lies on its line. */
    private void prolong(Statement statement) {
        if (statement instanceof Statement.Relation relation
                && relation.kind() == Statement.Relation.Kind.ON
                && relation.args().get(1) instanceof Element.Segment segment) {
            Stretch stretch = subject.stretch(segment);
            Xy foot = stretch.foot(subject.at(relation.args().get(0)));
            if (stretch.nearest(foot).distance(foot) > 1) {
                stroke(List.of(Contour.line(stretch.nearest(foot), foot)), Ink.MUTED, true, 1, "");
            }
        }
    }

    private void ground(Element element) {
        Pen pen = Pen.line(findings.ofLine(element.declaration().line(), Ink.FIGURE), weight);
        List<Sheet.Option> options = new ArrayList<>();
        if (element instanceof Element.Point) {
            List<Xy> sides = List.of(Xy.Y, Xy.X.times(-1), Xy.X, Xy.Y.times(-1));
            for (Xy side : sides) {
                options.add(new Sheet.Option(
                        side.equals(Xy.Y) ? 0 : 45,
                        new Mark.Shape(Ground.pivot(subject.at(element), side, weight), pen, "")));
            }
        } else {
            Stretch line = subject.stretch(element);
            Xy outwards =
                    line.foot(subject.page().center()).minus(subject.page().center());
            Xy side = line.direction().normal();
            side = side.dot(outwards.plus(Xy.Y)) < 0 ? side.times(-1) : side;
            for (double share : new double[] {0.5, 0.25, 0.75, 0.1, 0.9}) {
                List<Contour> strokes = Ground.soil(line.at(share * line.length()), side, 4, weight);
                options.add(new Sheet.Option(Math.abs(share - 0.5), new Mark.Shape(strokes, pen, "")));
            }
        }
        sheet.place(Sheet.Layer.GROUND, options);
    }
}
