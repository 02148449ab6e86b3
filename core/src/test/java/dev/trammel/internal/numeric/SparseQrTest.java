package dev.trammel.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class SparseQrTest {
    @Test
    void agreesWithTheSingularValuesOnRankAndLeastNorm() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int width = 3 + random.nextInt(30);
            double[][] dense = new double[1 + random.nextInt(40)][width];
            int[][] columns = new int[dense.length][];
            double[][] values = new double[dense.length][];
            for (int row = 0; row < dense.length; row++) {
                columns[row] = random.ints(0, width).distinct().limit(3).toArray();
                values[row] = random.ints(3, 1, 4).asDoubleStream().toArray();
                for (int i = 0; i < 3; i++) {
                    dense[row][columns[row][i]] = values[row][i];
                }
            }
            Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(dense);
            double[] right = matrix.operate(random.doubles(width).toArray());
            SingularValueDecomposition reference = new SingularValueDecomposition(matrix);
            SparseQr qr = new SparseQr(new SparsePattern(width, columns));
            assertThat(qr.factor(columns, values, right, 0, 1e-9))
                    .as("%d", seed)
                    .isEqualTo(reference.getRank());
            double[] nothing = random.doubles(width).toArray();
            qr.nullVector(nothing);
            assertThat(matrix.operate(nothing)).containsOnly(new double[] {0}, within(1e-7));
            double[] solution = new double[width];
            qr.factor(columns, values, right, 1e-6, 0);
            qr.solve(solution);
            assertThat(solution)
                    .containsExactly(
                            reference
                                    .getSolver()
                                    .solve(new ArrayRealVector(right))
                                    .toArray(),
                            within(1e-3));
        }
    }
}
