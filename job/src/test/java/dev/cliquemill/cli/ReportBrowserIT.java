package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportBrowserIT extends JobTest {
    private static final long serialVersionUID = 1;
    private static final String SCRIPT = "<script>alert(1)</script>";
    private static final int DESKTOP = 1280;
    private static final int PHONE = 390;

    /** Axes and labels are gray, so a strongly colored pixel is data. */
    private static final String SHOWS_DATA = """
            node.getContext('2d').getImageData(0, 0, node.width, node.height).data
                .some((red, i, all) => i % 4 === 0 && all[i + 3] > 128 && Math.abs(red - all[i + 2]) > 80)""";

    /** How many pixels of a 3D view are blue, and how many orange. */
    private static final String COLORED_PIXELS = """
            {
              const copy = new OffscreenCanvas(node.width, node.height).getContext('2d');
              copy.drawImage(node, 0, 0);
              const all = copy.getImageData(0, 0, node.width, node.height).data;
              return [1, -1].map(sign => all.filter((red, i) => i % 4 === 0 && sign * (all[i + 2] - red) > 80).length);
            }""";

    @TempDir
    static Path scratch;

    private static Browser browser;

    @BeforeEach
    void startBrowser() throws Exception {
        if (browser == null) {
            browser = new Browser(scratch);
        }
    }

    @AfterEach
    void pageAskedForNothingAndLoggedNothing() throws Exception {
        if (browser != null) {
            // The software renderer remarks on reading its pixels back.
            assertThat(browser.console())
                    .filteredOn(line -> !line.contains("GPU stall"))
                    .isEmpty();
            assertThat(browser.requests())
                    .filteredOn(address -> !address.startsWith("data:") && !address.startsWith("blob:"))
                    .containsExactly(page().toUri().toString());
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void solveHasChartsAndTablesThatSortAndFilter() throws Exception {
        Path broken = write("broken.clq", "p edge 3 1\ne 0 2\n");
        open(DESKTOP, "solve", "--input", EXAMPLES.resolve("graphs"), broken);

        assertChartsDraw(4);
        assertThat(browser.texts(".figures b")).startsWith("6", "5", "0", "1");
        assertThat(browser.texts("#invalid td").get(0)).startsWith("vertex N is outside N..N.");

        browser.click("#slowest th:nth-child(4) button");
        assertThat(vertices()).hasSize(5).isSortedAccordingTo((a, b) -> b - a);
        browser.click("#slowest th:nth-child(4) button");
        assertThat(vertices()).hasSize(5).isSorted();

        browser.click("#slowest th:first-child button");
        browser.type("#slowest input", "PAIR");
        assertThat(browser.texts("#slowest td:first-child")).containsExactly("flexible-pair", "rigid-pair");
    }

    @Test
    void screenDrawsItsHitsAndShowsMarkupAsText() throws Exception {
        Path library = write("library.smi", "Oc1ccccc1 " + SCRIPT + "\nCc1ccccc1O cresol\nC( <img/src=x>\n");
        open(PHONE, "screen", "--library", library, "--top", 1);

        assertChartsDraw(4);
        assertThat(browser.each(".card img", "node.naturalWidth > 0")).containsExactly("true", "true");
        assertThat(browser.texts(".card figcaption")).containsExactlyInAnyOrder(SCRIPT, "cresol");
        assertThat(browser.texts("#hits td")).contains(SCRIPT);
        assertThat(browser.texts("#invalid td")).contains("<img/src=x>");
        assertThat(browser.texts("main script, td img")).isEmpty();
        assertThat((Long) browser.evaluate("document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(PHONE);
    }

    @Test
    void hitsShowTheUsersColumns() throws Exception {
        open(
                DESKTOP,
                "screen",
                "--library",
                write("l.csv", "id,smiles,Ki\na,CCCCO,9.5\nb,CCCCCO," + SCRIPT + "\n"),
                "--columns=Ki");

        assertThat(browser.texts(".card .value")).containsExactly("Ki 9.5", "Ki " + SCRIPT);
        assertThat(browser.texts("#hits th")).contains("query_Ki", "target_Ki");
    }

    @Test
    void aClusterIsDrawnFromItsCenterOn() throws Exception {
        open(DESKTOP, "cluster", "--library", EXAMPLES.resolve("assay.csv"), "--columns=batch,pIC50");

        assertChartsDraw(2);
        assertThat(browser.texts(".series > p").get(0)).startsWith("Q-018 compounds · pIC50 5.6 to 8.3, mean 7.125");
        assertThat(browser.texts(".center figcaption")).hasSize(4).startsWith("Q-01centerpIC50 6.4");
        assertThat(browser.each(".members img", "node.naturalWidth > 0"))
                .hasSize(19)
                .containsOnly("true");
    }

    @Test
    void aCoreIsHighlightedInItsMembers() throws Exception {
        open(PHONE, "core", "--library", EXAMPLES.resolve("assay.csv"), "--min-share=0.3", "--columns=pIC50");

        assertThat(browser.texts(".members .value")).hasSize(6).startsWith("pIC50 8.3", "pIC50 8.1");
        assertThat(browser.each(".members img", "/ffdf94/i.test(node.src)"))
                .hasSize(6)
                .containsOnly("true");
        assertThat((Long) browser.evaluate("document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(PHONE);
    }

    @Test
    void alignMapsEachPairOnBothSidesOfTheDiagonal() throws Exception {
        open(DESKTOP, "align", "--library", EXAMPLES.resolve("ligands.sdf"), "--features", "atoms");

        assertChartsDraw(4);
        assertThat(browser.texts("#hits th")).contains("RMSD (Å)", "Matched points");
        assertThat(browser.texts(".heat td[title]"))
                .hasSize(2 * manifest(out()).at("/totals/rows").asInt());
    }

    @Test
    void alignDrawsTheChosenSuperpositionInTwoColors() throws Exception {
        open(PHONE, "align", "--library", EXAMPLES.resolve("folds"), "--features", "fold", "--top", 1);
        browser.await("document.querySelector('.viewer [aria-pressed=true], .viewer .notice')");
        assertThat(browser.texts(".figures div")).contains("4hits, refined");
        assertThat(browser.texts(".viewer span"))
                .containsExactlyInAnyOrder("bundle-1", "bundle-2", "sheet-1", "sheet-2");
        List<String> first = browser.each(".viewer canvas", COLORED_PIXELS);
        browser.click(".viewer button:nth-child(2)");
        List<String> second = browser.each(".viewer canvas", COLORED_PIXELS);
        assertThat(first).isNotEqualTo(second).singleElement().asString().matches("\\[\\d{3,}, \\d{3,}]");
        assertThat(second).singleElement().asString().matches("\\[\\d{3,}, \\d{3,}]");
        assertThat((Long) browser.evaluate("document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(PHONE);
    }

    @Test
    void compareHasACurveForEachAlgorithm() throws Exception {
        open(DESKTOP, "compare", "--input", write("triangle.clq", TRIANGLE), "--algorithms", "auto,mcq");

        assertChartsDraw(5);
        assertThat(browser.each(
                        "#algorithms canvas",
                        "Chart.getChart(node).data.datasets.map(set => set.label + ' ' + set.data.at(-1).y).join()"))
                .containsExactly("auto 1,mcq 1");
    }

    private void open(int width, Object... command) throws Exception {
        run(Stream.concat(Stream.of(command), Stream.of("--output", out())).toArray())
                .succeeds();
        run("report", out(), "--output", page()).succeeds();
        browser.open(page(), width);
    }

    private Path page() {
        return folder.resolve("report.html");
    }

    private static void assertChartsDraw(int count) {
        assertThat(browser.each(".plot canvas", SHOWS_DATA)).hasSize(count).containsOnly("true");
    }

    private static List<Integer> vertices() {
        return browser.texts("#slowest td:nth-child(4)").stream()
                .map(Integer::valueOf)
                .toList();
    }
}
