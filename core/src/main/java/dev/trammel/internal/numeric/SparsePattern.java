package dev.trammel.internal.numeric;

import dev.trammel.internal.expr.Kernel;
import dev.trammel.internal.util.LongIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * The shape of the triangular factor of a sparse matrix, under a minimum-degree order of its columns. The order keeps a
 * hub last, where it causes no fill.
 */
public final class SparsePattern {
    private static final int DENSE = 12;

    /** The place of each column in the order. */
    final int[] place;

    /** For each place, the later places that its row of the factor can hold, ascending. */
    final int[][] later;

    /** The rows, by their first place: in this order a row is used up after few rotations. */
    final int[] rowOrder;

    /** The first place of each row. */
    final int[] lead;

    /** Analyses a matrix, given the columns of each row. */
    public SparsePattern(int columns, int[][] rows) {
        place = Kernel.inOrder(columns);
        later = new int[columns][];
        if (columns <= DENSE) {
            for (int k = 0; k < columns; k++) {
                later[k] = Arrays.copyOfRange(place, k + 1, columns);
            }
        } else {
            eliminate(adjacency(columns, rows));
        }
        lead = new int[rows.length];
        long[] keys = new long[rows.length];
        for (int row = 0; row < rows.length; row++) {
            lead[row] = columns;
            for (int column : rows[row]) {
                lead[row] = Math.min(lead[row], place[column]);
            }
            keys[row] = LongIndex.pair(lead[row], row);
        }
        Arrays.sort(keys);
        rowOrder = new int[rows.length];
        for (int i = 0; i < keys.length; i++) {
            rowOrder[i] = (int) keys[i];
        }
    }

    /** About how many multiplications a factorisation takes. */
    long operations() {
        return Arrays.stream(later)
                .mapToLong(front -> 4L * front.length * front.length)
                .sum();
    }

    private static List<Set<Integer>> adjacency(int columns, int[][] rows) {
        List<Set<Integer>> neighbours = new ArrayList<>(columns);
        for (int column = 0; column < columns; column++) {
            neighbours.add(new HashSet<>());
        }
        for (int[] row : rows) {
            connect(neighbours, row);
        }
        return neighbours;
    }

    private static void connect(List<Set<Integer>> neighbours, int[] clique) {
        for (int a : clique) {
            for (int b : clique) {
                if (a != b) {
                    neighbours.get(a).add(b);
                }
            }
        }
    }

    private void eliminate(List<Set<Integer>> neighbours) {
        PriorityQueue<Long> byDegree = new PriorityQueue<>();
        for (int column = 0; column < place.length; column++) {
            byDegree.add(LongIndex.pair(neighbours.get(column).size(), column));
        }
        BitSet done = new BitSet();
        int[] previous = {};
        for (int k = 0; k < place.length; ) {
            long entry = byDegree.remove();
            int column = (int) entry;
            if (done.get(column) || entry >> 32 != neighbours.get(column).size()) {
                continue;
            }
            done.set(column);
            int[] front = neighbours.get(column).stream()
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray();
            // What is left of the last front is a clique already.
            if (front.length != previous.length - 1 || Arrays.binarySearch(previous, column) < 0) {
                connect(neighbours, front);
            }
            for (int other : front) {
                neighbours.get(other).remove(column);
                byDegree.add(LongIndex.pair(neighbours.get(other).size(), other));
            }
            previous = front;
            place[column] = k;
            later[k++] = front;
        }
        for (int[] front : later) {
            for (int i = 0; i < front.length; i++) {
                front[i] = place[front[i]];
            }
            Arrays.sort(front);
        }
    }
}
