package dev.trammel.internal.expr;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages show them, whatever the locale. */
public final class Numbers {
    private Numbers() {}

    /** At most six significant digits. */
    public static String brief(double value) {
        return digits(value, 6);
    }

    /** At most this many significant digits, with no trailing zeros, and an exponent only where it is far from 1. */
    public static String digits(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -6 && exponent < 15
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
