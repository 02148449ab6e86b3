package dev.trammel.internal.geometry.rules;

import dev.trammel.internal.expr.Expr;
import dev.trammel.internal.expr.Vec;

/** A vector of three expressions. */
record Triple(Vec xy, Expr z) {
    Triple plus(Triple other) {
        return new Triple(xy.plus(other.xy), z.plus(other.z));
    }

    Triple times(Expr factor) {
        return new Triple(xy.times(factor), z.times(factor));
    }

    Expr dot(Triple other) {
        return xy.dot(other.xy).plus(z.times(other.z));
    }

    Triple cross(Triple other) {
        return new Triple(other.xy.times(z).minus(xy.times(other.z)).left(), xy.cross(other.xy));
    }
}
