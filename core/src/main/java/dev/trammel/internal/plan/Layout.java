package dev.trammel.internal.plan;

import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.model.Element;
import dev.trammel.internal.model.Figure;
import dev.trammel.internal.model.Quantity;

/** Where a model's elements and quantities lie among a plan's slots. */
public interface Layout {
    /** An expression over quantities and measures as one over slots, good once the plan has run. */
    Expr overSlots(Expr expression);

    /** The slot of a point's x; its y follows. */
    int slot(Element.Point point);

    /** The slot that holds a quantity's value once the plan has run. */
    int slot(Quantity quantity);

    /** The input slot of a param. NaN there leaves a param that is defined by other params to its definition. */
    int input(Quantity param);

    /** A view of slots as a figure. It reads them live. */
    Figure figure(double[] slots);
}
