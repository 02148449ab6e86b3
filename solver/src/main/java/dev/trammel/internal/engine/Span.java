package dev.trammel.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The space that some vectors span, kept as an orthonormal basis. */
final class Span {
    private final List<double[]> basis = new ArrayList<>();

    int rank() {
        return basis.size();
    }

    /** Takes over a vector, and returns whether more than this much of it lay outside the span. */
    boolean add(double[] vector, double negligible) {
        for (double[] known : basis) {
            double share = dot(vector, known);
            Arrays.setAll(vector, i -> vector[i] - share * known[i]);
        }
        double length = Math.sqrt(dot(vector, vector));
        if (!(length > negligible)) {
            return false;
        }
        Arrays.setAll(vector, i -> vector[i] / length);
        return basis.add(vector);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
