package dev.trammel.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.trammel.Options;
import dev.trammel.Problem;
import dev.trammel.internal.expr.Numbers;
import dev.trammel.lab.Confluence;
import dev.trammel.lab.Derivation;
import dev.trammel.lab.Reduction;
import dev.trammel.lab.ReductionGraph;
import dev.trammel.lab.State;
import dev.trammel.lab.Witness;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code trammel confluence}. */
@Command(
        name = "confluence",
        description = "Apply the reductions in different orders, and compare the normal forms.",
        footer = {
            "  trammel confluence examples/crank-rocker.tram --orders 200",
            "  trammel confluence --random 100 --orders 20"
        })
final class ConfluenceCommand extends Subcommand {
    private static final int MOST_DRAWN_STATES = 2000;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The problem, or - for standard input.")
    String file = "";

    @Option(names = "--orders", paramLabel = "N", description = "Try this many random orders (default: 100).")
    int orders = 100;

    @Option(names = "--seed", paramLabel = "S", description = "Seed the random choices (default: 1).")
    int seed = 1;

    @Option(names = "--exhaustive", description = "Try every order, by visiting every distinct state.")
    boolean exhaustive;

    @Option(names = "--random", paramLabel = "N", description = "In place of a file, generate this many problems.")
    int generated;

    @Option(names = "--json", description = "Print the findings as JSON.")
    boolean json;

    @Option(names = "--dot", description = "Print the graph of states and reductions for Graphviz.")
    boolean dot;

    @Mixin
    SolveOptions settings = new SolveOptions();

    @Override
    protected int run(Console console) throws IOException {
        if (json && dot) {
            throw new IllegalArgumentException("--json and --dot are two forms of output; choose one");
        }
        if (orders < 1 || generated < 0) {
            throw new IllegalArgumentException((orders < 1 ? "--orders" : "--random") + " takes a number above zero");
        }
        if (file.isEmpty() == (generated == 0) || (generated > 0 && (dot || exhaustive))) {
            throw new IllegalArgumentException("give either a FILE, or --random N without --dot and --exhaustive");
        }
        if (generated > 0) {
            return new ConfluenceSurvey(generated, orders, seed, console).print(json);
        }
        Problem problem = Inputs.problem(console, file);
        Options options = settings.options(console, problem);
        State start = State.of(problem);
        Confluence found =
                exhaustive ? Confluence.exhaust(start, options) : Confluence.sample(start, orders, seed, options);
        if (dot) {
            ReductionGraph graph = ReductionGraph.of(
                    start,
                    Math.min(
                            MOST_DRAWN_STATES,
                            1 + 200_000 / (1 + start.clusters().size())));
            console.print(graph.dot());
            if (!graph.isComplete()) {
                console.warn(
                        "trammel: the graph stops at " + graph.states().size() + " states; the dashed ones lead on");
            }
        } else if (json) {
            console.printJson(out -> writeFields(out, problem, start, found));
        } else {
            print(console, start, found);
        }
        if (found.normalForms().size() > 1) {
            return Exits.UNSOLVED;
        }
        if (exhaustive ? !found.isExhaustive() : found.orders().intValue() < orders) {
            console.warn(
                    exhaustive
                            ? "trammel: there are too many states to visit them all, so only some orders were tried"
                            : "trammel: the time ran out after " + found.orders() + " of " + orders
                                    + " orders; raise --timeout");
            return Exits.UNDECIDED;
        }
        return 0;
    }

    private static void print(Console console, State start, Confluence found) throws IOException {
        int forms = found.normalForms().size();
        console.println((found.isExhaustive() ? "all " : "") + count(found.orders(), "order") + ": "
                + count(forms, "normal form"));
        console.println("longest sequence: " + count(found.longest(), "reduction") + ", under a bound of "
                + Numbers.brief(start.bound()));
        if (found.isOverConstrained()) {
            console.println("The problem is geometrically over-constrained, so its orders need not agree.");
        }
        if (forms == 1) {
            console.println("\n" + found.normalForms().get(0));
        }
        Optional<Witness> witness = found.witness();
        if (witness.isPresent()) {
            console.println("\n" + witness.get());
        }
    }

    private static String count(Number number, String noun) {
        return number + " " + noun + (number.toString().equals("1") ? "" : "s");
    }

    private static void writeFields(JsonGenerator json, Problem problem, State start, Confluence found)
            throws IOException {
        json.writeStringField("file", problem.name());
        json.writeNumberField("orders", found.orders());
        json.writeNumberField("normal_forms", found.normalForms().size());
        json.writeBooleanField("exhaustive", found.isExhaustive());
        json.writeNumberField("longest", found.longest());
        json.writeNumberField("bound", start.bound());
        json.writeNumberField("paper_bound", start.paperBound());
        json.writeBooleanField("overconstrained", found.isOverConstrained());
        Witness witness = found.witness().orElse(null);
        if (witness == null) {
            json.writeNullField("witness");
            json.writeNullField("witness_start");
            return;
        }
        json.writeArrayFieldStart("witness");
        for (Derivation sequence : List.of(witness.first(), witness.second())) {
            String[] steps = sequence.steps().stream().map(Reduction::toString).toArray(String[]::new);
            json.writeArray(steps, 0, steps.length);
        }
        json.writeEndArray();
        json.writeStringField("witness_start", witness.start().toString());
    }
}
