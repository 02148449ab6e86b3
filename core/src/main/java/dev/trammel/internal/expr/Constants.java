package dev.trammel.internal.expr;

/** Inherited by {@link Expr}. Declared there, they could deadlock two threads that initialise it and its subclass. */
public interface Constants {
    Expr ZERO = new Expr.Num(0);
    Expr ONE = new Expr.Num(1);
}
