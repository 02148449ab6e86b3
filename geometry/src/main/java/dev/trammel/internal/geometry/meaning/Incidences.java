package dev.trammel.internal.geometry.meaning;

import dev.trammel.internal.model.Element;
import dev.trammel.internal.model.Model;
import dev.trammel.internal.model.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which points the statements make one, and which they put on which curves: where tangent curves must touch. */
public final class Incidences {
    private final Map<Integer, Integer> merged = new HashMap<>();
    private final Map<Integer, List<Element.Point>> stated = new HashMap<>();

    /** Reads the statements of these clauses. */
    public Incidences(Model model, int[] clauses) {
        for (int clause : clauses) {
            if (clause < model.statements().size()
                    && model.statements().get(clause) instanceof Statement.Relation relation) {
                List<Element> args = relation.args();
                if (relation.kind() == Statement.Relation.Kind.COINCIDENT) {
                    int a = find(args.get(0));
                    int b = find(args.get(1));
                    if (a != b) {
                        merged.put(Math.max(a, b), Math.min(a, b));
                    }
                } else if (relation.kind() == Statement.Relation.Kind.ON) {
                    stated.computeIfAbsent(args.get(1).id(), id -> new ArrayList<>())
                            .add((Element.Point) args.get(0));
                }
            }
        }
    }

    public boolean same(Element a, Element b) {
        return find(a) == find(b);
    }

    /** Whether a declaration or an {@code on} puts this point on this curve. */
    public boolean has(Element curve, Element point) {
        return points(curve).stream().anyMatch(known -> same(known, point));
    }

    /** Where the curves of a {@code tangent} touch, if the statements say. */
    public Element.@Nullable Point contact(Statement.Relation tangent) {
        List<Element> args = tangent.args();
        if (args.size() == 3) {
            return (Element.Point) args.get(2);
        }
        // A spline can cross a curve at one point and touch it at another: only a shared end counts.
        boolean endsOnly = args.get(0) instanceof Element.Spline || args.get(1) instanceof Element.Spline;
        for (boolean ends : endsOnly ? List.of(true) : List.of(true, false)) {
            boolean canCross = args.get(0) instanceof Element.Ellipse
                    ? !(args.get(1) instanceof Element.Straight)
                    : args.get(1) instanceof Element.Ellipse && !(args.get(0) instanceof Element.Straight);
            for (Element.Point a : ends || canCross ? ends(args.get(0)) : points(args.get(0))) {
                for (Element.Point b : ends || canCross ? ends(args.get(1)) : points(args.get(1))) {
                    if (same(a, b)) {
                        return a;
                    }
                }
            }
        }
        return null;
    }

    private List<Element.Point> points(Element curve) {
        List<Element.Point> points =
                new ArrayList<>(curve instanceof Element.Spline spline ? spline.parts() : ends(curve));
        points.addAll(stated.getOrDefault(curve.id(), List.of()));
        return points;
    }

    private static List<Element.Point> ends(Element curve) {
        if (curve instanceof Element.Spline spline) {
            return List.of(
                    spline.parts().get(0), spline.parts().get(spline.parts().size() - 1));
        }
        if (curve instanceof Element.Arc arc) {
            return List.of(arc.from(), arc.to());
        }
        return curve instanceof Element.Segment segment ? segment.parts() : List.of();
    }

    private int find(Element point) {
        int id = point.id();
        for (Integer next = merged.get(id); next != null; next = merged.get(id)) {
            id = next;
        }
        if (id != point.id()) {
            merged.put(point.id(), id);
        }
        return id;
    }
}
