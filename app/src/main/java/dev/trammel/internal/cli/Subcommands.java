package dev.trammel.internal.cli;

import dev.trammel.InvalidProblemException;
import dev.trammel.internal.language.Parser;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The command line's grammar: the top level and the list of subcommands. */
@Command(
        name = "trammel",
        synopsisSubcommandLabel = "COMMAND",
        description = "Solves 2D geometric constraints whose dimensions can be tied by equations.",
        optionListHeading = "%nOptions:%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExample:%n",
        footer = {"  trammel solve examples/crank-rocker.tram", "", "'trammel COMMAND --help' describes a command."})
final class Subcommands {
    /** In the order of the help. */
    private static final List<Class<? extends Subcommand>> ALL = List.of(
            SolveCommand.class,
            ExplainCommand.class,
            // Further subcommands go here.
            CompletionCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", hidden = true)
    boolean debug;

    /** The grammar with just the subcommand of this name, which is quicker to build, or with all where there is none. */
    static CommandLine commandLine(String name) {
        CommandLine line = new CommandLine(new Subcommands());
        List<Class<? extends Subcommand>> wanted = ALL;
        for (Class<? extends Subcommand> type : ALL) {
            if (type.getSimpleName().equalsIgnoreCase(name + "Command")) {
                wanted = List.of(type);
            }
        }
        for (Class<? extends Subcommand> type : wanted) {
            line.addSubcommand(type);
        }
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .registerConverter(int.class, text -> (int) whole(text, Integer.MAX_VALUE))
                .registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE))
                .registerConverter(double.class, Subcommands::number)
                .registerConverter(Double.class, Subcommands::number);
    }

    private static long whole(String text, long most) {
        double value = number(text);
        if (value != Math.rint(value) || Math.abs(value) > most) {
            throw new TypeConversionException(text + " is not a whole number up to " + most);
        }
        return (long) value;
    }

    /** Reads a number as a file would, so that a decimal comma is named here too. */
    private static double number(String text) {
        try {
            return Parser.number(text);
        } catch (InvalidProblemException e) {
            throw new TypeConversionException(e.diagnostics().get(0).message());
        }
    }
}
