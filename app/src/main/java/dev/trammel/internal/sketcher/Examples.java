package dev.trammel.internal.sketcher;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The gallery: the files of {@code examples/}, which the build copies beside this class. */
final class Examples {
    private Examples() {}

    record Example(String name, String text) {}

    static List<Example> all() throws IOException {
        URL folder = Objects.requireNonNull(Examples.class.getResource("examples"), "the build bundles the examples");
        try {
            if (!(folder.openConnection() instanceof JarURLConnection entry)) {
                return in(Path.of(folder.toURI()));
            }
            try (FileSystem jar =
                    FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
                return in(jar.getPath(entry.getEntryName()));
            }
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the examples", e);
        }
    }

    private static List<Example> in(Path folder) throws IOException {
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                examples.add(new Example(String.valueOf(file.getFileName()), Files.readString(file)));
            }
        }
        return examples;
    }
}
