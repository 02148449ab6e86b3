package dev.trammel.internal.plan;

import dev.trammel.internal.expr.Kernel;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An operation in closed form. It fails where an output is not finite.
 *
 * @param phrase how a textbook would say it, with {0}, {1}… for the step's subjects; empty where the role says enough
 * @param faults explains a failure from the inputs; null where the arithmetic explains itself
 */
public record Formula(
        Kernel kernel, String phrase, @Nullable Function<double[], Fault> faults) implements Operation {
    public Formula(Kernel kernel) {
        this(kernel, "", null);
    }

    @Override
    public int outputs() {
        return kernel.outputs();
    }

    @Override
    public boolean run(double[] slots, int[] args, int at, int out, Workspace workspace) {
        return kernel.run(slots, args, at, slots, out);
    }

    @Override
    public void differentiate(
            double[] slots, double[] first, double[] second, int[] args, int at, int out, Workspace workspace) {
        int n = kernel.inputs();
        int m = kernel.outputs();
        double[] jets = workspace.scratch(3 * n + 2 * m);
        for (int i = 0; i < n; i++) {
            jets[i] = slots[args[at + i]];
            jets[n + i] = first[args[at + i]];
            jets[2 * n + i] = second[args[at + i]];
        }
        kernel.jet().run(jets, workspace.inOrder(), 0, jets, 3 * n);
        System.arraycopy(jets, 3 * n, first, out, m);
        System.arraycopy(jets, 3 * n + m, second, out, m);
    }

    @Override
    public Fault fault(double[] inputs) {
        return faults != null ? faults.apply(inputs) : new Fault(false, kernel.trouble(inputs));
    }
}
