package dev.trammel.internal.equations.structure;

import dev.trammel.internal.util.Ints;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * The unique split of a bigraph into an under-, a well- and an over-determined part (Hoffmann and Joan-Arinyo 1997,
 * section 2.3), in linear time after a maximum matching. JGraphT's class of this name searches anew from each exposed
 * vertex, which is quadratic, and depends on the order of each edge's ends; so its matching and its searches are put
 * together here.
 */
public final class DulmageMendelsohn {
    private final Bigraph bigraph;
    private final int[] matching;
    private final BitSet under;
    private final BitSet over;

    // Equation e is vertex e, and unknown u is vertex equations + u. An edge leads from what is needed to what needs
    // it.
    private final Graph<Integer, DefaultEdge> flow = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);

    public DulmageMendelsohn(Bigraph bigraph) {
        this.bigraph = bigraph;
        matching = bigraph.matching();
        int equations = bigraph.equations();
        BitSet exposed = new BitSet();
        exposed.set(0, equations + bigraph.unknowns());
        exposed.stream().forEach(flow::addVertex);
        for (int equation = 0; equation < equations; equation++) {
            for (int unknown : bigraph.row(equation)) {
                flow.addEdge(equations + unknown, equation);
            }
            if (matching[equation] != Bigraph.EXPOSED) {
                flow.addEdge(equation, equations + matching[equation]);
                exposed.clear(equation);
                exposed.clear(equations + matching[equation]);
            }
        }
        under = reach(flow, exposed.stream().filter(vertex -> vertex >= equations));
        over = reach(new EdgeReversedGraph<>(flow), exposed.stream().filter(vertex -> vertex < equations));
    }

    /** The part with more unknowns than equations: the paper's B1. */
    public Subsystem underDetermined() {
        return subsystem(under.stream());
    }

    /** The part that every maximum matching matches perfectly: the paper's B0. */
    public Subsystem wellDetermined() {
        return subsystem(vertices().filter(vertex -> !under.get(vertex) && !over.get(vertex)));
    }

    /** The part with more equations than unknowns: the paper's B2. */
    public Subsystem overDetermined() {
        return subsystem(over.stream());
    }

    /** The equations of the over-determined part that this matching leaves to be checked. */
    public int[] redundant() {
        return IntStream.range(0, matching.length)
                .filter(equation -> matching[equation] == Bigraph.EXPOSED)
                .toArray();
    }

    Graph<Integer, DefaultEdge> flow() {
        return flow;
    }

    /** Whether a vertex is in the solvable subsystem: matched, and outside the under-determined part. */
    boolean isSolvable(int vertex) {
        return !under.get(vertex) && (vertex >= matching.length || matching[vertex] != Bigraph.EXPOSED);
    }

    Subsystem subsystem(IntStream vertices) {
        Ints equations = new Ints();
        Ints unknowns = new Ints();
        for (int vertex : vertices.sorted().toArray()) {
            if (vertex < matching.length) {
                equations.add(vertex);
            } else {
                unknowns.add(vertex - matching.length);
            }
        }
        return new Subsystem(equations.toArray(), unknowns.toArray());
    }

    private IntStream vertices() {
        return IntStream.range(0, bigraph.equations() + bigraph.unknowns());
    }

    private static BitSet reach(Graph<Integer, DefaultEdge> graph, IntStream starts) {
        BitSet reached = new BitSet();
        List<Integer> sources = starts.boxed().toList();
        if (!sources.isEmpty()) {
            new BreadthFirstIterator<>(graph, sources).forEachRemaining(reached::set);
        }
        return reached;
    }
}
