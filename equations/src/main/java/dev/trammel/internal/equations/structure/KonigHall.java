package dev.trammel.internal.equations.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;

/**
 * The minimal blocks of a bigraph's solvable subsystem (Hoffmann and Joan-Arinyo 1997, section 2.3): the strongly
 * connected components of the graph in which only matched edges run both ways. Linear time, and no recursion.
 */
public final class KonigHall {
    private KonigHall() {}

    /** The square blocks, each after those whose unknowns it reads. */
    public static List<Subsystem> blocks(DulmageMendelsohn parts) {
        List<Subsystem> blocks = new ArrayList<>();
        // Kosaraju's algorithm finds the components in topological order.
        for (Set<Integer> component : new KosarajuStrongConnectivityInspector<>(parts.flow()).stronglyConnectedSets()) {
            if (parts.isSolvable(component.iterator().next())) {
                blocks.add(parts.subsystem(component.stream().mapToInt(Integer::intValue)));
            }
        }
        return blocks;
    }
}
