package dev.trammel.internal.equations.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecompositionTest {
    @Test
    void agreesWithTheDefinitionsOnSmallBigraphs() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1500; trial++) {
            int unknowns = 1 + random.nextInt(6);
            int[][] rows = new int[1 + random.nextInt(6)][];
            Arrays.setAll(
                    rows,
                    row -> random.ints(random.nextInt(4), 0, unknowns)
                            .distinct()
                            .toArray());
            DulmageMendelsohn parts = new DulmageMendelsohn(new Bigraph(rows, unknowns));

            // A vertex is in the paper's set D where some maximum matching does without it.
            int all = (1 << rows.length) - 1;
            int most = largestMatching(rows, all, 0);
            int spareEquations =
                    mask(IntStream.range(0, rows.length).filter(e -> largestMatching(rows, all ^ 1 << e, 0) == most));
            int spareUnknowns =
                    mask(IntStream.range(0, unknowns).filter(u -> largestMatching(rows, all, 1 << u) == most));
            int underEquations =
                    mask(IntStream.range(0, rows.length).filter(e -> (neighbours(rows, 1 << e) & spareUnknowns) != 0));
            assertPart(parts.overDetermined(), spareEquations, neighbours(rows, spareEquations));
            assertPart(parts.underDetermined(), underEquations, spareUnknowns);
            assertPart(
                    parts.wellDetermined(),
                    all ^ spareEquations ^ underEquations,
                    ((1 << unknowns) - 1) ^ spareUnknowns ^ neighbours(rows, spareEquations));
            assertThat(parts.redundant()).hasSize(rows.length - most);

            int solved = 0;
            for (Subsystem block : KonigHall.blocks(parts)) {
                int equations = mask(Arrays.stream(block.equations()));
                assertThat(block.unknowns()).hasSameSizeAs(block.equations());
                assertThat(neighbours(rows, equations) & ~solved).isEqualTo(mask(Arrays.stream(block.unknowns())));
                for (int some = (equations - 1) & equations; some > 0; some = (some - 1) & equations) {
                    assertThat(Integer.bitCount(neighbours(rows, some) & ~solved))
                            .isGreaterThan(Integer.bitCount(some));
                }
                solved |= neighbours(rows, equations);
            }
            assertThat(solved).isEqualTo(((1 << unknowns) - 1) ^ spareUnknowns);
        }
    }

    @Test
    void anAugmentingPathMayRunThroughEveryEquation() {
        int n = 30_000;
        int[][] rows = new int[n][];
        Arrays.setAll(rows, i -> i < n - 1 ? new int[] {i, i + 1} : new int[] {0});
        List<Subsystem> blocks = KonigHall.blocks(new DulmageMendelsohn(new Bigraph(rows, n)));
        assertThat(blocks.stream().mapToInt(block -> block.unknowns()[0]).toArray())
                .isEqualTo(IntStream.range(0, n).toArray());
    }

    private static void assertPart(Subsystem part, int equations, int unknowns) {
        assertThat(mask(Arrays.stream(part.equations()))).isEqualTo(equations);
        assertThat(mask(Arrays.stream(part.unknowns()))).isEqualTo(unknowns);
    }

    private static int largestMatching(int[][] rows, int equations, int taken) {
        if (equations == 0) {
            return 0;
        }
        int rest = equations & (equations - 1);
        int best = largestMatching(rows, rest, taken);
        for (int unknown : rows[Integer.numberOfTrailingZeros(equations)]) {
            if ((taken >> unknown & 1) == 0) {
                best = Math.max(best, 1 + largestMatching(rows, rest, taken | 1 << unknown));
            }
        }
        return best;
    }

    private static int neighbours(int[][] rows, int equations) {
        return mask(IntStream.range(0, rows.length)
                .filter(e -> (equations >> e & 1) == 1)
                .flatMap(e -> Arrays.stream(rows[e])));
    }

    private static int mask(IntStream members) {
        return members.reduce(0, (mask, member) -> mask | 1 << member);
    }
}
