package dev.trammel.internal.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** Flattens expressions into a tape by value numbering, without recursion. */
final class TapeRecorder {
    private final int inputs;
    private final IntUnaryOperator inputOf;
    private final IdentityHashMap<Expr, Integer> visited = new IdentityHashMap<>();
    private final Map<Long, Integer> constantIds = new HashMap<>();
    private final Map<List<Integer>, Integer> instructionIds = new HashMap<>();
    private final List<Double> constants = new ArrayList<>();
    private final List<Op> ops = new ArrayList<>();
    // Until the constants are counted, constant c has the id ~c and instruction i has the id inputs + i.
    private final List<Integer> operands = new ArrayList<>();

    /** Records over this many inputs; {@code inputOf} says which of them a variable is. */
    TapeRecorder(int inputs, IntUnaryOperator inputOf) {
        this.inputOf = inputOf;
        this.inputs = inputs;
    }

    Tape record(List<Expr> outputs) {
        List<Integer> results = new ArrayList<>();
        for (Expr output : outputs) {
            results.add(visit(output));
        }
        double[] values = new double[constants.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = constants.get(i);
        }
        return new Tape(inputs, values, ops.toArray(new Op[0]), registers(operands), registers(results));
    }

    private int[] registers(List<Integer> ids) {
        int[] registers = new int[ids.size()];
        for (int i = 0; i < registers.length; i++) {
            int id = ids.get(i);
            registers[i] = id < 0 ? inputs + ~id : id < inputs ? id : id + constants.size();
        }
        return registers;
    }

    private int visit(Expr root) {
        Deque<Expr> stack = new ArrayDeque<>();
        stack.push(root);
        while (!stack.isEmpty()) {
            Expr node = stack.getFirst();
            int depth = stack.size();
            if (!visited.containsKey(node) && node instanceof Expr.Apply apply) {
                for (Expr arg : apply.args()) {
                    if (!visited.containsKey(arg)) {
                        stack.push(arg);
                    }
                }
            }
            if (stack.size() == depth) {
                stack.pop();
                if (!visited.containsKey(node)) {
                    visited.put(node, number(node));
                }
            }
        }
        return id(root);
    }

    private int id(Expr node) {
        return Objects.requireNonNull(visited.get(node));
    }

    private int number(Expr node) {
        if (node instanceof Expr.Var variable) {
            return Objects.checkIndex(inputOf.applyAsInt(variable.index()), inputs);
        }
        if (node instanceof Expr.Num number) {
            Integer known = constantIds.putIfAbsent(Double.doubleToLongBits(number.value()), ~constants.size());
            if (known != null) {
                return known;
            }
            constants.add(number.value());
            return ~(constants.size() - 1);
        }
        if (!(node instanceof Expr.Apply apply)) {
            throw new IllegalArgumentException("a kernel cannot hold " + node);
        }
        List<Expr> args = apply.args();
        int a = id(args.get(0));
        if (apply.op() == Op.POW && args.get(1).is(2)) {
            return instruction(Op.MUL, a, a, a);
        }
        return instruction(apply.op(), a, args.size() > 1 ? id(args.get(1)) : a, args.size() > 2 ? id(args.get(2)) : a);
    }

    private int instruction(Op op, int a, int b, int c) {
        Integer known = instructionIds.putIfAbsent(List.of(op.ordinal(), a, b, c), inputs + ops.size());
        if (known != null) {
            return known;
        }
        ops.add(op);
        Collections.addAll(operands, a, b, c);
        return inputs + ops.size() - 1;
    }
}
