package dev.trammel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trammel.InvalidProblemException;
import dev.trammel.Trammel;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the commands and files of one page of documentation, in a folder that holds a copy of the examples. */
final class Page {
    private static final Pattern WORD = Pattern.compile("#.*|(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern COMMAND = Pattern.compile("(\\./|bin/)?trammel( .*)?");
    private static final Pattern EXIT = Pattern.compile("# exit (\\d)");

    private final Path folder;

    Page(Path folder) throws IOException {
        this.folder = folder;
        try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("examples"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = Cli.ROOT.relativize(file);
                if (!relative.startsWith("examples/target")) {
                    Files.createDirectories(folder.resolve(relative).getParent());
                    Files.copy(file, folder.resolve(relative));
                }
            }
        }
    }

    /** A block of the language, with the words after its fence. */
    void problem(List<String> words, String text) throws IOException {
        if (words.isEmpty()) {
            Cli cli = Cli.pipe(text, folder, "solve", "-");
            assertThat(cli.exit()).as("solving%n%s%s", text, cli.err()).isZero();
            return;
        }
        Files.writeString(folder.resolve(words.get(0)), text);
        if (words.contains("invalid")) {
            assertThatThrownBy(() -> Trammel.parse(text)).as(text).isInstanceOf(InvalidProblemException.class);
        } else {
            Trammel.parse(text, words.get(0));
        }
    }

    /** Commands after a dollar sign, each followed by lines that it prints. */
    void session(String text) throws IOException {
        for (String part : text.replace("\\\n", " ").split("(?m)^\\$ ", -1)) {
            List<String> lines = part.lines().filter(line -> !line.isBlank()).toList();
            if (lines.isEmpty()) {
                continue;
            }
            assertThat(lines.get(0)).as("a command of a console block").matches(COMMAND);
            Iterator<String> printed = run(lines.get(0)).lines().iterator();
            for (String expected : lines.subList(1, lines.size())) {
                assertThat(expected.strip().equals("...") || finds(printed, expected))
                        .as("'%s' prints '%s' in its place", lines.get(0), expected)
                        .isTrue();
            }
        }
    }

    /** Commands alone. Those of other programs are passed over. */
    int script(String text) throws IOException {
        List<String> commands = text.replace("\\\n", " ")
                .lines()
                .map(String::strip)
                .filter(COMMAND.asMatchPredicate())
                .toList();
        for (String command : commands) {
            run(command);
        }
        return commands.size();
    }

    /** Compiles and runs a program: a whole class, or statements. */
    void program(String source) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("Snippet.java"), isClass(source) ? source : asClass(source));
        String classPath = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        File log = folder.resolve("snippet.log").toFile();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-cp", classPath, file.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log)
                .start();
        assertThat(process.waitFor()).as(Files.readString(log.toPath())).isZero();
    }

    static boolean isClass(String source) {
        return source.contains("static void main(");
    }

    private static String asClass(String statements) {
        Map<Boolean, String> parts = statements
                .lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        String imports = Stream.of(
                        "dev.trammel",
                        "dev.trammel.study",
                        "dev.trammel.lab",
                        "dev.trammel.io",
                        "java.util",
                        "java.nio.file",
                        "java.time")
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
        return imports + parts.get(true)
                + "\nclass Snippet { public static void main(String[] args) throws Exception {\n" + parts.get(false)
                + "\n}}";
    }

    /** Runs a command, checks its exit status, and returns what a terminal would show. */
    private String run(String command) throws IOException {
        List<String> words = new ArrayList<>();
        WORD.matcher(command)
                .results()
                .skip(1)
                .filter(word -> !word.group().startsWith("#"))
                .forEach(word -> words.add(word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2")));
        int redirection = words.indexOf(">");
        String[] args =
                words.subList(0, redirection < 0 ? words.size() : redirection).toArray(String[]::new);
        if (words.contains("edit") && !words.contains("--help")) {
            Subcommands.commandLine("edit").parseArgs(args); // It would serve until it is stopped.
            return "";
        }
        Cli cli = Cli.run(folder, args);
        Matcher exit = EXIT.matcher(command);
        assertThat(cli.exit())
                .as("'%s', which said %s", command, cli.err())
                .isEqualTo(exit.find() ? Integer.parseInt(exit.group(1)) : 0);
        if (redirection >= 0) {
            Files.writeString(folder.resolve(words.get(redirection + 1)), cli.out());
            return cli.err();
        }
        return cli.terminal();
    }

    private static boolean finds(Iterator<String> printed, String expected) {
        Pattern pattern =
                Pattern.compile(Stream.of(expected.replaceAll("\\s", "").split("\\.\\.\\.|…", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")));
        while (printed.hasNext()) {
            if (pattern.matcher(printed.next().replaceAll("\\s", "")).matches()) {
                return true;
            }
        }
        return false;
    }
}
