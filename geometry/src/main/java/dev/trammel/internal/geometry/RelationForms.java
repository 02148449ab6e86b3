package dev.trammel.internal.geometry;

import dev.trammel.internal.board.Blackboard;
import dev.trammel.internal.board.Domain;
import dev.trammel.internal.board.TagEquation;
import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.expr.Kernel;
import dev.trammel.internal.expr.Op;
import dev.trammel.internal.model.Element;
import dev.trammel.internal.model.Measure;
import dev.trammel.internal.model.Origin;
import dev.trammel.internal.model.Statement;
import dev.trammel.internal.plan.Formula;
import dev.trammel.internal.plan.Role;
import dev.trammel.internal.util.LongIndex;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The relations of the language as edges, equations and conditions. */
final class RelationForms {
    private static final Expr ROOT = new Expr.Var(0);

    /** Tangent circles lie outside each other, or the second in the first, or the first in the second. */
    private static final Formula TANGENCY_SIGNS = new Formula(Kernel.of(
            1,
            List.of(
                    Op.SELECT.of(ROOT.plus(-1), Expr.of(-1), Expr.ONE),
                    Op.SELECT.of(ROOT.plus(-1).abs(), Expr.ONE, Expr.of(-1)))));

    private final NormalForm form;
    private final Graph graph;
    private final Tagger tagger;
    private final Blackboard board;

    /** The pairs of a circle and a node that lies on it. */
    private final Set<Long> onCircle = new HashSet<>();

    RelationForms(NormalForm form, Graph graph, Tagger tagger) {
        this.form = form;
        this.graph = graph;
        this.tagger = tagger;
        board = form.board();
    }

    void relate(Statement.Relation relation) {
        List<Element> args = relation.args();
        Element first = args.get(0);
        if (relation.kind() != Statement.Relation.Kind.CONCENTRIC
                && args.stream().anyMatch(arg -> arg instanceof Element.Ellipse || arg instanceof Element.Spline)
                && args.size() > 1) {
            curved(relation);
            return;
        }
        switch (relation.kind()) {
            case COINCIDENT, CONCENTRIC -> {}
            case ON -> {
                if (!on(first, args.get(1))) {
                    form.repeats.add(graph.clause);
                }
            }
            case COLLINEAR -> collinear(args);
            case HORIZONTAL ->
                graph.align(Edge.Form.PARALLEL, graph.axis(NormalForm.X_AXIS).node(), line(args));
            case VERTICAL ->
                graph.align(
                        Edge.Form.PERPENDICULAR, graph.axis(NormalForm.X_AXIS).node(), line(args));
            case PARALLEL -> graph.align(Edge.Form.PARALLEL, line(first), line(args.get(1)));
            case PERPENDICULAR -> perpendicular(args);
            case TANGENT -> tangent(relation);
            case MIDPOINT -> builder().between(first, args.get(1), args.get(2), 0.5);
            case SYMMETRIC ->
                condition(new Condition.Mirror(graph.point(first), graph.point(args.get(1)), line(args.get(2))));
            case EQUAL ->
                board.post(new TagEquation(size(first), size(args.get(1)), TagEquation.Sense.EQUAL, graph.clause));
            case DIVIDE -> divide(first, args.subList(1, args.size()));
        }
    }

    /** Puts a point on a line or a circle, and returns whether that is news. */
    boolean on(Element point, Element curve) {
        if (!(curve instanceof Element.Round round)) {
            return graph.incidence(graph.point(point), line(curve));
        }
        Node node = graph.point(point);
        if (!onCircle.add(LongIndex.pair(round.id(), node.id))) {
            return false;
        }
        graph.add(Edge.Kind.DISTANCE, Edge.Form.UNSIGNED, graph.point(round.center()), node, radius(round), false);
        return true;
    }

    private Node line(Element element) {
        return graph.line(element).node();
    }

    private Node line(List<Element> args) {
        return args.size() == 2 ? tagger.through(args.get(0), args.get(1)).node() : line(args.get(0));
    }

    private int radius(Element.Round round) {
        return tagger.radius(round, Edge.NO_TAG);
    }

    private Expr size(Element element) {
        Measure.Kind kind = element instanceof Element.Round ? Measure.Kind.RADIUS : Measure.Kind.LENGTH;
        return tagger.measure(new Measure(kind, List.of(element)), Edge.NO_TAG);
    }

    private ConditionBuilder builder() {
        return new ConditionBuilder(form, graph, tagger);
    }

    private void condition(Condition.@Nullable Pattern pattern) {
        ConditionBuilder builder = builder();
        builder.finish(form.clauses().residuals(graph.clause, builder), Edge.NO_TAG, pattern);
    }

    private void curved(Statement.Relation relation) {
        List<Element> args = relation.args();
        Condition.Pattern pattern = null;
        boolean plain = relation.kind() == Statement.Relation.Kind.ON
                || (relation.kind() == Statement.Relation.Kind.TANGENT
                        && form.clauses().incidences().contact(relation) == null);
        for (int i = 0; plain && i < 2; i++) {
            Element other = args.get(1 - i);
            if (args.get(i) instanceof Element.Ellipse ellipse
                    && (other instanceof Element.Point || other instanceof Element.Straight)) {
                pattern = new Condition.Meets(
                        tagger.ellipse(ellipse), other instanceof Element.Point ? graph.point(other) : line(other));
            }
        }
        condition(pattern);
    }

    private void collinear(List<Element> args) {
        boolean news = false;
        if (args.get(0) instanceof Element.Point) {
            List<Node> points = args.stream().map(graph::point).distinct().toList();
            for (int i = 2; i < points.size(); i++) {
                news |= graph.incidence(
                        points.get(i),
                        graph.through(points.get(0), points.get(1)).node());
            }
        } else if (args.get(0) instanceof Element.Segment || args.get(1) instanceof Element.Segment) {
            int segment = args.get(1) instanceof Element.Segment ? 1 : 0;
            for (Element end : args.get(segment).parts()) {
                news |= on(end, args.get(1 - segment));
            }
        } else {
            graph.align(Edge.Form.PARALLEL, line(args.get(0)), line(args.get(1)));
            graph.add(Edge.Kind.GAP, Edge.Form.INCIDENT, line(args.get(0)), line(args.get(1)), Edge.NO_TAG, false);
            news = true;
        }
        if (!news) {
            form.repeats.add(graph.clause);
        }
    }

    private void perpendicular(List<Element> args) {
        if (args.size() == 3) {
            on(args.get(2), args.get(0));
            on(args.get(2), args.get(1));
        }
        if (args.get(1) instanceof Element.Round round) {
            on(round.center(), args.get(0));
        } else {
            graph.align(Edge.Form.PERPENDICULAR, line(args.get(0)), line(args.get(1)));
        }
    }

    private void tangent(Statement.Relation relation) {
        Element.Point contact = form.clauses().incidences().contact(relation);
        Element first = relation.args().get(0);
        Element second = relation.args().get(1);
        if (first instanceof Element.Round a && second instanceof Element.Round b) {
            if (contact == null) {
                touch(a, b);
            } else {
                on(contact, a);
                on(contact, b);
                graph.incidence(
                        graph.point(b.center()),
                        tagger.through(a.center(), contact).node());
            }
        } else if (first instanceof Element.Round round) {
            touch(second, round, contact);
        } else if (second instanceof Element.Round round) {
            touch(first, round, contact);
        } else {
            collinear(List.of(first, second));
            if (contact != null) {
                on(contact, first);
            }
        }
    }

    /** A tangency at a point is a perpendicular radius, so the point is never found as a double root. */
    private void touch(Element line, Element.Round round, Element.@Nullable Point contact) {
        if (contact != null) {
            on(contact, line);
            graph.align(
                    Edge.Form.PERPENDICULAR,
                    line(line),
                    tagger.through(round.center(), contact).node());
        }
        // With the center at its radius from the line, the foot of that radius is on the circle.
        if (contact == null || onCircle.add(LongIndex.pair(round.id(), graph.point(contact).id))) {
            graph.add(
                    Edge.Kind.OFFSET,
                    Edge.Form.UNSIGNED,
                    graph.point(round.center()),
                    line(line),
                    radius(round),
                    false);
        }
    }

    private void touch(Element.Round a, Element.Round b) {
        int[] radii = {radius(a), radius(b)};
        double first = board.tags().hint(radii[0]);
        double second = board.tags().hint(radii[1]);
        boolean outside = graph.point(a.center()).distance(graph.point(b.center())) > Math.max(first, second);
        int root = outside ? 0 : first >= second ? 1 : 2;
        int slot = board.plan().choice(Role.AUXILIARY, TANGENCY_SIGNS, 3, root);
        board.plan().subject(graph.point(a.center()).id);
        board.plan().subject(graph.point(b.center()).id);
        board.plan().source(graph.clause);
        int[] signs = new int[2];
        Expr sum = Expr.ZERO;
        for (int i = 0; i < 2; i++) {
            signs[i] = board.tag(null, Domain.ANY, root == 2 - i ? -1 : 1);
            board.valuate(signs[i], slot + i, Origin.GIVEN, -1);
            sum = sum.plus(new Expr.Var(signs[i]).times(new Expr.Var(radii[i])));
        }
        Expr apart = tagger.measure(new Measure(Measure.Kind.DISTANCE, List.of(a.center(), b.center())), Edge.NO_TAG);
        form.sums.put(((Expr.Var) apart).index(), new NormalForm.Sum(radii, signs));
        board.post(new TagEquation(apart, sum, TagEquation.Sense.EQUAL, graph.clause));
    }

    private void divide(Element curve, List<Element> points) {
        if (curve instanceof Element.Segment segment) {
            for (int i = 0; i < points.size(); i++) {
                builder().between(points.get(i), segment.from(), segment.to(), (i + 1.0) / (points.size() + 1));
            }
            return;
        }
        Element.Round round = (Element.Round) curve;
        Element before = round instanceof Element.Arc arc ? arc.from() : null;
        Expr part = round instanceof Element.Arc arc
                ? tagger.sweep(arc).times(1.0 / (points.size() + 1))
                : Expr.of(2 * Math.PI / points.size());
        for (Element point : points) {
            on(point, round);
            if (before != null) {
                Expr turn = tagger.measure(
                        new Measure(Measure.Kind.TURN, List.of(before, round.center(), point)), Edge.NO_TAG);
                board.post(new TagEquation(turn, part, TagEquation.Sense.CONGRUENT, graph.clause));
            }
            before = point;
        }
    }
}
