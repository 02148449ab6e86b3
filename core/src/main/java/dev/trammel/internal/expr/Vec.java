package dev.trammel.internal.expr;

import java.util.List;

/** A plane vector of expressions. As a complex number of length 1 it is also a rotation. */
public record Vec(Expr x, Expr y) {
    /** The vector held in two consecutive variables. */
    public static Vec at(int index) {
        return new Vec(new Expr.Var(index), new Expr.Var(index + 1));
    }

    public static Vec of(double x, double y) {
        return new Vec(Expr.of(x), Expr.of(y));
    }

    /** The unit vector at this angle, counter-clockwise from the x axis. */
    public static Vec polar(Expr angle) {
        return new Vec(Op.COS.of(angle), Op.SIN.of(angle));
    }

    public Vec plus(Vec other) {
        return new Vec(x.plus(other.x), y.plus(other.y));
    }

    public Vec minus(Vec other) {
        return new Vec(x.minus(other.x), y.minus(other.y));
    }

    public Vec times(Expr factor) {
        return new Vec(x.times(factor), y.times(factor));
    }

    public Vec times(double factor) {
        return times(Expr.of(factor));
    }

    public Vec over(Expr divisor) {
        return new Vec(x.over(divisor), y.over(divisor));
    }

    public Expr dot(Vec other) {
        return x.times(other.x).plus(y.times(other.y));
    }

    /** Positive where the other points to the left of this. */
    public Expr cross(Vec other) {
        return x.times(other.y).minus(y.times(other.x));
    }

    public Expr squared() {
        return dot(this);
    }

    public Expr length() {
        return squared().sqrt();
    }

    public Vec unit() {
        return over(length());
    }

    /** Turned a quarter counter-clockwise. */
    public Vec left() {
        return new Vec(y.negate(), x);
    }

    /** The complex product: this turned by a rotation. */
    public Vec turned(Vec rotation) {
        return new Vec(
                x.times(rotation.x).minus(y.times(rotation.y)),
                x.times(rotation.y).plus(y.times(rotation.x)));
    }

    /** This turned back by a rotation. */
    public Vec unturned(Vec rotation) {
        return new Vec(dot(rotation), rotation.cross(this));
    }

    /** The angle from the x axis, between -pi and pi. */
    public Expr angle() {
        return Op.ATAN2.of(y, x);
    }

    public List<Expr> parts() {
        return List.of(x, y);
    }
}
