package dev.cliquemill.spark.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.spark.align.Scenes;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts the template, style, scripts and data together as one HTML file. */
final class Page {
    /** Near the start of every report. */
    static final String SIGNATURE = "<meta name=\"generator\" content=\"cliquemill report\">";

    private static final String CHART_LIBRARY = "/META-INF/resources/webjars/chart.js/4.5.1/dist/chart.umd.min.js";
    private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final int MOST_INPUTS = 20;
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    /** What the page's script reads. */
    record Data(
            String command,
            String kind,
            String version,
            List<String> inputs,
            int inputCount,
            Map<String, String> options,
            Map<String, Long> counts,
            Manifest.Times times,
            Digest digest,
            List<Hit.Drawn> drawings,
            @Nullable Gallery gallery,
            List<Scenes.Scene> scenes,
            @Nullable String notice) {}

    private Page() {}

    static String html(
            Manifest run,
            Digest digest,
            List<Hit.Drawn> drawings,
            @Nullable Gallery gallery,
            List<Scenes.Scene> scenes,
            @Nullable String notice)
            throws IOException {
        Data data = new Data(
                run.command(),
                digest.kind.name().toLowerCase(Locale.ROOT),
                run.productVersion(),
                run.inputs().stream().limit(MOST_INPUTS).map(ListedRow::text).toList(),
                run.inputs().size(),
                run.options(),
                run.counts(),
                run.times(),
                digest,
                drawings,
                gallery,
                scenes.stream().map(Page::printable).toList(),
                notice);
        String style = resource("report.css");
        // A browser's developer tools would ask for the source map.
        String library = resource(CHART_LIBRARY).replaceFirst("//# sourceMappingURL=.*", "");
        String script = resource("text.js")
                + resource("tables.js")
                + resource("charts.js")
                + resource("series.js")
                + resource("viewer.js")
                + resource("report.js");
        Map<String, String> slots = Map.of(
                "signature",
                SIGNATURE,
                "style",
                style,
                "styleHash",
                hash(style),
                "library",
                library,
                "libraryHash",
                hash(library),
                "script",
                script,
                "scriptHash",
                hash(script),
                "data",
                json(data),
                "modules",
                json(scenes.isEmpty() ? Map.of() : viewerModules()));
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
    }

    private static Scenes.Scene printable(Scenes.Scene scene) {
        return new Scenes.Scene(
                ListedRow.text(scene.queryId()),
                ListedRow.text(scene.targetId()),
                scene.similarity(),
                scene.query(),
                scene.target());
    }

    /** The sources of three.js, which only a page with something to show in 3D carries. */
    private static Map<String, String> viewerModules() throws IOException {
        return new TreeMap<>(Map.of(
                "core", resource(THREE + "build/three.core.min.js"),
                "three", resource(THREE + "build/three.module.min.js"),
                "controls", resource(THREE + "examples/jsm/controls/TrackballControls.js")));
    }

    /** Without a '<', no text can end the element that holds the JSON. */
    private static String json(Object value) throws IOException {
        return JSON.writeValueAsString(value).replace("<", "\\u003c");
    }

    /** Line ends are made what a browser makes of them before it checks a hash. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the jar has no " + name);
            }
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(hash);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
