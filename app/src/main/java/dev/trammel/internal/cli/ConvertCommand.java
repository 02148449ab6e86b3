package dev.trammel.internal.cli;

import dev.trammel.Options;
import dev.trammel.Problem;
import dev.trammel.Result;
import dev.trammel.io.Format;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code trammel convert}. */
@Command(
        name = "convert",
        description = {
            "Translate between file formats, by extension.",
            "A .tram is written as stated; any other format holds the solved figure."
        },
        footer = {"  trammel convert examples/crank-rocker.tram design.dxf", "  trammel convert design.dxf design.tram"
        })
final class ConvertCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "IN",
            description = "A .tram, .erep, .slvs or .dxf file, or - for standard input.")
    String input = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A .tram, .erep, .dxf, .svg or .png file, or - to print .tram text.")
    String output = "";

    @Mixin
    SolveOptions settings = new SolveOptions();

    @Override
    protected int run(Console console) throws IOException {
        OutputFile file = new OutputFile(console, output);
        Problem problem = Inputs.problem(console, input);
        Options options = settings.options(console, problem);
        if (file.format() == Format.TRAM && options.values().isEmpty()) {
            file.write(problem.text());
            return 0;
        }
        Result result = problem.plan().solve(options);
        if (!result.status().hasFigure()) {
            console.warn(result);
        }
        file.write(result);
        return Exits.of(result.status());
    }
}
