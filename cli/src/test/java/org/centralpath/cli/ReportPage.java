package org.centralpath.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The report of a command, opened in headless Chromium with a script added that uses the page. */
final class ReportPage {
    private static final Path CHROMIUM = Path.of("/usr/bin/chromium");

    /** Each argument of {@code see} becomes one line, with bars between the items of a list. */
    private static final String PROBE = """
            <script>{
            const lines = [];
            const see = (...things) => lines.push(...things.map((thing) => [thing].flat().join("|")));
            const texts = (query, root = document) => [...root.querySelectorAll(query)].map((e) => e.textContent);
            const labelled = (title) => `table[aria-label="${title}"]`;
            const rows = (title) =>
                [...document.querySelectorAll(`${labelled(title)} tbody tr`)].map((row) => texts("td", row));
            const column = (title, k) => rows(title).map((row) => row[k]);
            const sortBy = (title, k) => document.querySelectorAll(`${labelled(title)} th button`)[k].click();
            const control = (title, query) =>
                document.querySelector(labelled(title)).closest("section").querySelector(`nav ${query}`);
            %s
            document.title = encodeURIComponent(lines.join("\\n"));
            }</script></body>""";

    private final Path folder;
    private final Path page;

    ReportPage(Path folder, int expectedExit, Object... command) {
        if (!Files.isExecutable(CHROMIUM)) {
            System.out.println("Skipped a test of the HTML report: it needs " + CHROMIUM);
        }
        assumeTrue(Files.isExecutable(CHROMIUM));
        this.folder = folder;
        page = folder.resolve("report.html");
        CommandRun run = CommandRun.run(ObjectArrays.concat(command, new Object[] {"--report", page}, Object.class));
        assertThat(run.exit()).as(run.err()).isEqualTo(expectedExit);
    }

    /** The lines that the script passes to {@code see}. Any message on the browser's console fails the test. */
    List<String> seenBy(String script) throws IOException, InterruptedException {
        Files.writeString(page, Files.readString(page).replace("</body>", PROBE.replace("%s", script)));
        Path log = folder.resolve("log");
        Process browser = new ProcessBuilder(
                        CHROMIUM.toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--enable-logging=stderr",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        page.toUri().toString())
                .redirectError(log.toFile())
                .start();
        String dom = new String(browser.getInputStream().readAllBytes(), UTF_8);
        browser.waitFor();
        assertThat(Files.readAllLines(log, ISO_8859_1).stream().filter(line -> line.contains("CONSOLE")))
                .isEmpty();
        String title = dom.substring(dom.indexOf("<title>") + "<title>".length(), dom.indexOf("</title>"));
        return URLDecoder.decode(title, UTF_8).lines().toList();
    }
}
