package dev.trammel.internal.geometry.block;

import dev.trammel.internal.geometry.Node;
import dev.trammel.internal.geometry.cluster.Cluster;
import dev.trammel.internal.geometry.cluster.Clusters;
import dev.trammel.internal.geometry.cluster.Placer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The local solvers of last resort, where the method of Hoffmann and Joan-Arinyo stops as blocked. */
public final class CoupledBlocks {
    private final Placer placer;
    private final Clusters clusters;
    private final Map<Integer, Integer> pivots = new HashMap<>();

    /** The blocks of the last analysis, which the reductions may since have shrunk or solved. */
    private final Deque<List<Constraint>> upcoming = new ArrayDeque<>();

    public CoupledBlocks(Placer placer) {
        this.placer = placer;
        clusters = placer.clusters();
    }

    /** Solves the first block that is determined and needs no other. */
    public boolean solveSmallest() {
        if (isDone()) {
            return false;
        }
        while (!upcoming.isEmpty()) {
            List<Constraint> open = upcoming.remove().stream().filter(constraint -> constraint.isOpen(clusters)).toList();
            if (!open.isEmpty() && solveFirstOf(open)) {
                return true;
            }
        }
        return solveFirstOf(Constraint.open(placer));
    }

    private boolean solveFirstOf(List<Constraint> constraints) {
        List<List<Constraint>> blocks = new Structure(constraints, pose(), clusters).determinedBlocks();
        if (blocks.isEmpty()) {
            return false;
        }
        for (int i = blocks.size() - 1; i > 0; i--) {
            upcoming.addFirst(blocks.get(i));
        }
        new BlockPlanner(placer, pose(), blocks.get(0)).plan(false);
        return true;
    }

    /** Solves all that is left as near the sketch as it can, one connected part at a time. */
    public boolean solveRest() {
        if (isDone()) {
            return false;
        }
        for (List<Constraint> part : new Structure(Constraint.open(placer), pose(), clusters).connectedParts()) {
            new BlockPlanner(placer, pose(), part).plan(true);
        }
        Pose untied = pose();
        for (Cluster cluster : clusters.all()) {
            if (cluster.isLive() && !cluster.isGround()) {
                untied.center(cluster);
                untied.direction(clusters.directions().frame(cluster));
                cluster.members().forEach(seat -> untied.touched().add(seat.node()));
            }
        }
        Set<Node> carried = new HashSet<>();
        Deque<Cluster> bodies = new ArrayDeque<>(clusters.all().stream().filter(cluster -> cluster.isLive() && !cluster.isGround()).toList());
        while (!bodies.isEmpty()) {
            Cluster body = bodies.remove();
            body.members().forEach(seat -> carried.add(seat.node()));
            bodies.addAll(body.merged());
        }
        clusters.form().nodes().stream().filter(node -> !clusters.isGrounded(node) && !carried.contains(node)).forEach(untied::coordinates);
        IntStream.range(0, clusters.board().tags().size()).filter(tag -> !clusters.board().isKnown(tag)).forEach(untied::tag);
        if (untied.scalars() > 0) {
            new BlockPlanner(placer, untied, List.of()).plan(true);
        }
        return true;
    }

    private boolean isDone() {
        return clusters.allGrounded() && clusters.board().valuations() == clusters.board().tags().size();
    }

    private Pose pose() {
        return new Pose(clusters, pivots);
    }
}
