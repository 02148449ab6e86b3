package dev.trammel.internal.sketcher;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * The machine's own Chromium, started once. {@code -Dtrammel.browser=PATH} names another, and
 * {@code -Dtrammel.tools.required} makes it an error to have none. Nothing is downloaded.
 */
final class Chromium {
    private static final String MISSING =
            "The sketcher's browser tests need Chromium: put it on the PATH, or pass -Dtrammel.browser=PATH.";

    private static Browser browser;
    private static boolean warned;

    private Chromium() {}

    static synchronized Browser browser() {
        if (browser == null) {
            Path executable = executable();
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(executable));
        }
        return browser;
    }

    private static Path executable() {
        String chosen = System.getProperty("trammel.browser");
        Stream<Path> candidates = chosen != null
                ? Stream.of(Path.of(chosen))
                : Stream.of("chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(folder -> Path.of(folder, name)));
        Optional<Path> found = candidates.filter(Files::isExecutable).findFirst();
        if (found.isEmpty() && Boolean.getBoolean("trammel.tools.required")) {
            throw new AssertionError(MISSING);
        }
        if (found.isEmpty() && !warned) {
            warned = true;
            System.err.println("Skipped. " + MISSING);
        }
        return found.orElseGet(() -> Assumptions.abort(MISSING));
    }
}
